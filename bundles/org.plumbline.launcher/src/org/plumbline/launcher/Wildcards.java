package org.plumbline.launcher;

import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Expands * and ? in an argument as a Unix shell does, since the shells of Windows do not. */
final class Wildcards {
  private static final boolean WINDOWS = File.separatorChar == '\\';
  private static final Pattern PARTS = Pattern.compile(WINDOWS ? "(?<=[\\\\/:])" : "(?<=/)");

  private Wildcards() {}

  /** The paths that match, in order. An option, or an argument that matches nothing, stays. */
  static List<String> expand(String argument) {
    if (argument.startsWith("-") || !isPattern(argument)) {
      return List.of(argument);
    }
    List<String> paths = List.of("");
    for (String part : PARTS.split(argument)) {
      paths = paths.stream().flatMap(folder -> matches(folder, part)).toList();
    }
    List<String> found = paths.stream().filter(path -> new File(path).exists()).toList();
    return found.isEmpty() ? List.of(argument) : found;
  }

  private static boolean isPattern(String text) {
    return text.contains("*") || text.contains("?");
  }

  /** The folder is empty or ends in a separator, and so may the part. */
  private static Stream<String> matches(String folder, String part) {
    if (!isPattern(part)) {
      return Stream.of(folder + part);
    }
    String name = part.replaceFirst(WINDOWS ? "[\\\\/]$" : "/$", "");
    Pattern pattern =
        Pattern.compile(
            name.codePoints()
                .mapToObj(
                    c -> c == '*' ? ".*" : c == '?' ? "." : Pattern.quote(Character.toString(c)))
                .collect(Collectors.joining()),
            Pattern.DOTALL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    String[] names = new File(folder.isEmpty() ? "." : folder).list();
    return Stream.of(Objects.requireNonNullElse(names, new String[0]))
        .filter(found -> name.startsWith(".") || !found.startsWith("."))
        .filter(pattern.asMatchPredicate())
        .sorted()
        .map(found -> folder + found + part.substring(name.length()));
  }
}
