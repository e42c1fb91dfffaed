package org.plumbline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.io.BookFiles;
import org.plumbline.io.CsvTables;

/** The example books and the tests' own, as files. The plain tests share this class. */
public class Examples {
  public static final Path ROOT = Path.of(System.getProperty("plumbline.install"));
  public static final Path HERE = ROOT.resolve("releng/org.plumbline.tests");

  protected Examples() {}

  /** An example, or else one of the tests' own books. */
  public static Path book(String name) {
    Path example = ROOT.resolve("examples").resolve(name);
    return Files.exists(example) ? example : HERE.resolve("books").resolve(name);
  }

  /** Copies a book, passing the text of each table through a change. */
  public static Path copy(String name, Path folder, BinaryOperator<String> change)
      throws IOException {
    Files.createDirectories(folder);
    try (var files = Files.newDirectoryStream(book(name), "*.csv")) {
      for (Path file : files) {
        Files.writeString(
            folder.resolve(file.getFileName()),
            change.apply(BookFiles.stem(file), Files.readString(file)));
      }
    }
    return folder;
  }

  public static void assertHolds(String text, String... parts) {
    Stream.of(parts)
        .forEach(part -> assertTrue(text.contains(part), () -> "No “" + part + "” in " + text));
  }

  /**
   * Compares a results table with expected values, their tolerances and, within 3%, their sigmas.
   */
  public static void assertMatches(Path expected, Stream<List<String>> table) throws IOException {
    Map<List<String>, List<String>> found =
        table.collect(Collectors.toMap(row -> row.subList(0, 3), row -> row));
    List<List<String>> wanted = CsvTables.cells(Files.readString(expected), ',');
    assertTrue(wanted.size() > 1);
    for (List<String> want : wanted.subList(1, wanted.size())) {
      List<String> row =
          Optional.ofNullable(found.get(want.subList(0, 3)))
              .orElseThrow(() -> new AssertionError("Missing: " + want));
      assertEquals(
          Double.parseDouble(want.get(3)),
          Double.parseDouble(row.get(3)),
          Double.parseDouble(want.get(4)),
          want.toString());
      if (!want.get(5).isEmpty()) {
        assertEquals(
            1,
            Double.parseDouble(row.get(4)) / Double.parseDouble(want.get(5)),
            0.03,
            want.toString());
      }
    }
  }

  /**
   * Maven would keep an earlier build's artefacts of the same version in place of the present ones.
   */
  public static void forgetKit() throws IOException {
    for (String name : List.of("method", "workbench", "library")) {
      Path kept =
          Path.of(
              System.getProperty("user.home"), ".m2/repository/org/plumbline/plumbline-" + name);
      if (Files.exists(kept)) {
        try (Stream<Path> files = Files.walk(kept)) {
          files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
        }
      }
    }
  }
}
