package org.plumbline.unit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Numbers;
import org.plumbline.core.notation.Print;
import org.plumbline.io.CsvTables;
import org.plumbline.method.Unit;
import org.plumbline.reduction.result.Results;

/**
 * Holds the tables of two pages of the manual against the code. -Dpages.write=true writes them
 * anew.
 */
class GeneratedPagesTest {
  private static void assertTable(String page, String header, Stream<List<String>> rows)
      throws IOException {
    Path file = Books.ROOT.resolve("docs").resolve(page);
    String text = Files.readString(file);
    String made =
        text.substring(0, text.indexOf("\n|") + 1)
            + Stream.concat(
                    Stream.of(header, header.replaceAll("[^|]+", "---")),
                    rows.map(row -> "| " + String.join(" | ", row) + " |"))
                .collect(Collectors.joining("\n", "", "\n"));
    if (Boolean.getBoolean("pages.write")) {
      Files.writeString(file, made);
    }
    assertEquals(
        made, Files.readString(file), "Run releng/unit GeneratedPagesTest -Dpages.write=true");
  }

  @Test
  void everyFaultCodeIsListed() throws IOException {
    assertTable(
        "faults.md",
        "| Code | Meaning |",
        Stream.of(FaultCode.values())
            .sorted(Comparator.comparing(FaultCode::word))
            .map(code -> List.of("`" + code.word() + "`", code.meaning())));
  }

  @Test
  void everyPrintedResultStandsBesideOurs() throws IOException {
    var rows = new ArrayList<List<String>>();
    for (List<String> entry :
        CsvTables.cells(Files.readString(Books.book("index.csv")), ',').stream()
            .skip(1)
            .filter(one -> !one.get(1).contains("simulated"))
            .toList()) {
      String name = entry.get(0);
      Results results = Books.reduce(Books.campaign(name));
      // The exact solution of Zürich was computed for the tests, and is not in the print.
      CsvTables.cells(Files.readString(Books.HERE.resolve("expected/" + name + ".csv")), ',')
          .stream()
          .skip(1)
          .filter(want -> !name.equals("zurich-1927") || want.get(2).endsWith("classical"))
          .forEach(want -> rows.add(row(name, want, results)));
    }
    assertTable(
        "printed.md",
        "| Example | Of | Quantity | Printed | Plumbline | Difference | Mean error |",
        rows.stream());
  }

  private static List<String> row(String name, List<String> want, Results results) {
    double printed = Numbers.parse(want.get(3));
    double ours = Books.value(results, want.get(0), want.get(1), want.get(2));
    double error = Books.sigma(results, want.get(0), want.get(1), want.get(2));
    Stream<String> figures =
        Books.find(results, want.get(0), want.get(1), want.get(2)).orElseThrow().unit()
                == Unit.DEGREES
            ? Stream.of(
                Print.degrees(printed, 2),
                Print.degrees(ours, 2),
                Print.signed(3600 * (ours - printed), 2) + "″",
                Print.decimal(3600 * error, 2) + "″")
            : Stream.of(
                    Print.signed(printed, 3),
                    Print.signed(ours, 3),
                    Print.signed(ours - printed, 3),
                    Print.decimal(error, 3))
                .map(figure -> figure + " s");
    return Stream.concat(
            Stream.of(
                "`" + name + "`", want.get(0) + " " + want.get(1), want.get(2).replace('_', ' ')),
            figures)
        .toList();
  }

  @Test
  void everyLinkOfTheManualLeadsToAPageAndAHeading() throws IOException {
    try (Stream<Path> docs = Files.list(Books.ROOT.resolve("docs"))) {
      for (Path page :
          Stream.concat(
                  Stream.of(Books.ROOT.resolve("README.md")),
                  docs.filter(file -> file.toString().endsWith(".md")))
              .toList()) {
        for (MatchResult link :
            Pattern.compile("]\\((?!http)([^)#]*)#?([^)]*)\\)")
                .matcher(Files.readString(page))
                .results()
                .toList()) {
          Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
          assertTrue(
              Files.exists(target)
                  && (link.group(2).isEmpty()
                      || Files.readAllLines(target).stream()
                          .anyMatch(
                              line ->
                                  line.startsWith("#")
                                      && line.toLowerCase(Locale.ROOT)
                                          .replaceAll("[^a-z0-9 -]", "")
                                          .strip()
                                          .replace(' ', '-')
                                          .equals(link.group(2)))),
              page.getFileName() + ": " + link.group());
        }
      }
    }
  }
}
