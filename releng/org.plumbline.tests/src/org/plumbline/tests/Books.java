package org.plumbline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.astro.notation.ClockReading;
import org.plumbline.astro.notation.Print;
import org.plumbline.astro.store.DataFolder;
import org.plumbline.astro.store.SkyData;
import org.plumbline.io.BookFiles;
import org.plumbline.io.CsvTables;
import org.plumbline.io.Input;
import org.plumbline.method.Values;
import org.plumbline.model.Campaign;
import org.plumbline.model.Observation;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Changes;
import org.plumbline.model.book.Fault;
import org.plumbline.planning.PlanRequest;
import org.plumbline.planning.Planner;
import org.plumbline.planning.Programme;
import org.plumbline.planning.Scenario;
import org.plumbline.planning.Simulator;
import org.plumbline.plugins.Extensions;
import org.plumbline.reduction.Reducer;
import org.plumbline.reduction.Stars;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.snapshot.ClockKind;
import org.plumbline.reduction.snapshot.InstalledMethod;
import org.plumbline.reduction.snapshot.Methods;
import org.plumbline.reduction.snapshot.Snapshot;

/** Reads, changes and reduces the example books. */
final class Books {
  static final Path ROOT = Path.of(System.getProperty("plumbline.install"));
  static final Path HERE = ROOT.resolve("releng/org.plumbline.tests");
  static final SkyData DATA = new SkyData(new DataFolder(HERE.resolve("target/no-data")));
  static final Extensions EXTENSIONS = load();
  static final Methods METHODS = EXTENSIONS.methods();

  private Books() {}

  private static Extensions load() {
    try {
      return Extensions.load();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An example, or else one of the tests' own books. */
  static Path book(String name) {
    Path example = ROOT.resolve("examples").resolve(name);
    return Files.exists(example) ? example : HERE.resolve("books").resolve(name);
  }

  static Campaign campaign(String name) throws IOException {
    return read(book(name)).campaign();
  }

  static Input read(Path path) throws IOException {
    return Input.read(path, EXTENSIONS.importers());
  }

  static Results reduce(Campaign campaign) {
    return new Reducer(DATA).reduce(Snapshot.of(campaign, METHODS));
  }

  static BookEditor editor(Campaign campaign) {
    return new BookEditor(campaign, Changes.DIRECT);
  }

  static List<Observation> rows(Campaign campaign, String set) {
    return campaign.getNights().get(0).getObservations().stream()
        .filter(row -> Cells.name(row.getSet()).equals(set))
        .toList();
  }

  /** Copies a book, passing the text of each table through a change. */
  static Path copy(String name, Path folder, BinaryOperator<String> change) throws IOException {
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

  /** Writes a book from names and texts in turn. */
  static Path write(Path folder, String... tables) throws IOException {
    Files.createDirectories(folder);
    for (int i = 0; i < tables.length; i += 2) {
      Files.writeString(folder.resolve(tables[i] + ".csv"), tables[i + 1]);
    }
    return folder;
  }

  static Optional<Estimate> find(Results results, String scope, String id, String quantity) {
    return results.lines().stream()
        .filter(
            line ->
                line.scope().equals(scope)
                    && line.id().equals(id)
                    && line.estimate().quantity().equals(quantity))
        .map(Results.Line::estimate)
        .findFirst();
  }

  /** In the unit of the results table. */
  static double value(Results results, String scope, String id, String quantity) {
    Estimate estimate =
        find(results, scope, id, quantity)
            .orElseThrow(
                () ->
                    new AssertionError(
                        scope + " " + id + " has no " + quantity + ": " + results.faults()));
    return estimate.value() / estimate.unit().size();
  }

  static List<String> messages(List<Fault> faults, Fault.Severity severity) {
    return faults.stream()
        .filter(fault -> fault.severity() == severity)
        .map(Fault::toString)
        .toList();
  }

  static void assertSays(List<Fault> faults, Fault.Severity severity, String... parts) {
    assertTrue(
        messages(faults, severity).stream()
            .anyMatch(message -> Stream.of(parts).allMatch(message::contains)),
        () -> "No " + severity + " with " + List.of(parts) + " in " + faults);
  }

  static void assertHolds(String text, String... parts) {
    Stream.of(parts)
        .forEach(part -> assertTrue(text.contains(part), () -> "No “" + part + "” in " + text));
  }

  /**
   * Compares a results table with expected values, their tolerances and, within 3%, their sigmas.
   */
  static void assertMatches(Path expected, Stream<List<String>> table) throws IOException {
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

  /** A programme from the built-in stars, with the default instrument. */
  static Campaign programme(String methods, double latitude, ClockKind clock, double hours) {
    Campaign campaign = BookEditor.newCampaign("programme");
    plan(methods, latitude, clock, hours).addTo(editor(campaign));
    return campaign;
  }

  static Programme plan(String methods, double latitude, ClockKind clock, double hours) {
    List<InstalledMethod> chosen =
        Stream.of(methods.split(",")).map(id -> METHODS.find(id).orElseThrow()).toList();
    return new Planner(
            new PlanRequest(
                "S",
                latitude * DEGREE,
                7.5 * DEGREE,
                LocalDate.of(2015, 10, 10),
                clock,
                "",
                Values.EMPTY,
                chosen,
                5.5,
                10,
                4,
                90,
                -12 * DEGREE,
                hours),
            new Stars(Map.of(), DATA),
            DATA)
        .plan();
  }

  static Campaign simulate(Campaign programme, Scenario scenario) {
    return Simulator.simulate(programme, Snapshot.of(programme, METHODS), scenario, DATA);
  }

  /** One night at the programme's own position, with a true clock. */
  static Campaign simulate(Campaign programme, long seed, double noise) {
    return simulate(
        programme, new Scenario(seed, Double.NaN, Double.NaN, 0, 0, 3 * ARCSECOND, noise, 0, 1, 1));
  }

  /** Moves the clock reading of an undated or dated row. */
  static void shift(Observation row, double seconds) {
    ClockReading reading = ClockReading.parse(row.getTime());
    row.setTime(
        reading.isDated()
            ? Print.timestamp(reading.day(), reading.seconds() + seconds, 5)
            : Print.clock(reading.seconds() + seconds, 5));
  }
}
