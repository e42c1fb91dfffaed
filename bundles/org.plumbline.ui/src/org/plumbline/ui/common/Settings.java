package org.plumbline.ui.common;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.file.AtomicFile;
import org.plumbline.core.file.Home;
import org.plumbline.report.style.Style;

/**
 * The user's preferences and recent files. They are read anew each time, since instances share
 * them.
 */
public final class Settings {
  private static final int MOST_RECENT = 8;

  /** The look of the workbench. */
  public enum Theme {
    SYSTEM,
    LIGHT,
    DARK
  }

  private static Style style;

  private Settings() {}

  private static Path file() {
    return Home.folder().resolve("workbench.properties");
  }

  private static Properties read() {
    var properties = new Properties();
    try (Reader reader = Files.newBufferedReader(file())) {
      properties.load(reader);
    } catch (IOException | IllegalArgumentException e) {
      // Without the file, the defaults hold.
    }
    return properties;
  }

  private static void write(Map<String, String> changed) throws IOException {
    Properties properties = read();
    properties.putAll(changed);
    AtomicFile.write(file(), out -> properties.store(out, null));
  }

  private static <E extends Enum<E>> E choice(String key, E usual) {
    String name = read().getProperty(key, "");
    return Arrays.stream(usual.getDeclaringClass().getEnumConstants())
        .filter(one -> one.name().equalsIgnoreCase(name))
        .findFirst()
        .orElse(usual);
  }

  public static Theme theme() {
    return choice("theme", Theme.SYSTEM);
  }

  public static Style style() {
    if (style == null) {
      String digits = read().getProperty("extraDigits", "");
      style =
          new Style(
              choice("angles", Style.AngleUnit.SEXAGESIMAL),
              digits.matches("[0-3]") ? Integer.parseInt(digits) : 0);
    }
    return style;
  }

  public static void set(Theme theme, Style chosen) throws IOException {
    style = chosen;
    write(
        Map.of(
            "theme",
            theme.name(),
            "angles",
            chosen.angles().name(),
            "extraDigits",
            String.valueOf(chosen.extraDigits())));
  }

  public static List<Path> recentFiles() {
    return read().getProperty("recent", "").lines().map(Path::of).filter(Files::exists).toList();
  }

  public static void remember(Path file) {
    try {
      write(
          Map.of(
              "recent",
              Stream.concat(Stream.of(file.toAbsolutePath()), recentFiles().stream())
                  .distinct()
                  .limit(MOST_RECENT)
                  .map(Path::toString)
                  .collect(Collectors.joining("\n"))));
    } catch (IOException e) {
      // A home that cannot be written costs the list of recent files, and nothing more.
    }
  }
}
