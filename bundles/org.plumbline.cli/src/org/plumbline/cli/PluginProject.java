package org.plumbline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.file.Draft;
import org.plumbline.core.file.Home;
import org.plumbline.core.notation.Words;

/** Writes a new plug-in's project from the installation's template. */
final class PluginProject {
  /** The project gets a copy, so that its POM names no place on this machine. */
  private static final String API = "repository/org/plumbline/plumbline-method";

  private PluginProject() {}

  private static List<Path> filesIn(Path tree) throws IOException {
    try (Stream<Path> files = Files.walk(tree)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }

  /** A run that failed or was killed leaves its folder behind, which must not stop the next one. */
  private static boolean isFree(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return !Files.exists(folder);
    }
    Draft.clearAbandoned(folder);
    try (Stream<Path> files = Files.list(folder)) {
      return files.findAny().isEmpty();
    }
  }

  static boolean isId(String id) {
    return id.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*");
  }

  /** Returns the jar that a build of it makes. */
  static Path write(String id, Path folder) throws IOException {
    if (!isFree(folder)) {
      throw new FileFault(
          FaultCode.FILE_IN_THE_WAY, folder + " exists already. Choose another folder.");
    }
    String type =
        Stream.of(id.split("-")).map(Words::capital).collect(Collectors.joining()) + "Method";
    // A suffix keeps an id such as "new" from being one of Java's own words.
    String name = id.replace("-", "") + "plugin";
    Map<String, String> own = Map.of("sample-id", id, "SampleMethod", type, "sampleplugin", name);
    Pattern placeholders =
        Pattern.compile(own.keySet().stream().map(Pattern::quote).collect(Collectors.joining("|")));
    UnaryOperator<String> fill =
        text ->
            placeholders
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(own.get(found.group())));
    Path template = Home.installed("template");
    try (Draft draft = Draft.in(folder)) {
      for (Path file : filesIn(template)) {
        byte[] content = fill.apply(Files.readString(file)).getBytes(UTF_8);
        draft.add(fill.apply(template.relativize(file).toString()), out -> out.write(content));
      }
      for (Path file : filesIn(Home.installed(API))) {
        draft.add(API + "/" + Home.installed(API).relativize(file), out -> Files.copy(file, out));
      }
      draft.commit();
    }
    return folder.resolve("target/" + id + "-1.0.0.jar");
  }
}
