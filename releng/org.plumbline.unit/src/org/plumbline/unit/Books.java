package org.plumbline.unit;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.api.internal.PlannedNight;
import org.plumbline.api.internal.SimulatedBook;
import org.plumbline.astro.store.DataFolder;
import org.plumbline.astro.store.SkyData;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.RowReference;
import org.plumbline.core.notation.ClockReading;
import org.plumbline.core.notation.Numbers;
import org.plumbline.core.notation.Print;
import org.plumbline.io.Input;
import org.plumbline.io.gsi.GsiImporter;
import org.plumbline.method.Values;
import org.plumbline.method.altitudes.Astrolabe;
import org.plumbline.method.altitudes.Pewzow;
import org.plumbline.method.altitudes.Zinger;
import org.plumbline.method.camera.ZenithCamera;
import org.plumbline.method.doellen.Doellen;
import org.plumbline.method.meridian.MeridianTransit;
import org.plumbline.method.primevertical.PrimeVertical;
import org.plumbline.method.theodolite.Azimuth;
import org.plumbline.method.theodolite.HorrebowTalcott;
import org.plumbline.method.theodolite.ZenithLatitude;
import org.plumbline.method.theodolite.ZenithPosition;
import org.plumbline.model.Campaign;
import org.plumbline.model.Observation;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Changes;
import org.plumbline.model.book.Fields;
import org.plumbline.model.book.References;
import org.plumbline.model.snapshot.SnapshotReader;
import org.plumbline.planning.PlanRequest;
import org.plumbline.planning.Planner;
import org.plumbline.planning.Programme;
import org.plumbline.planning.Scenario;
import org.plumbline.reduction.Reducer;
import org.plumbline.reduction.StandardReducer;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.input.ClockKind;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.input.Methods;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.input.Stars;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.tests.Examples;

/** Reads, changes and reduces the example books. */
final class Books extends Examples {
  /** After the methods of a plan, it asks for the Sun. */
  static final String BY_DAY = " by day";

  static final SkyData DATA = new SkyData(new DataFolder(HERE.resolve("target/no-data")));
  static final Reducer REDUCER = new StandardReducer();
  static final Methods METHODS =
      new Methods(
          Stream.of(
                  new Doellen(),
                  new PrimeVertical(),
                  new MeridianTransit(),
                  new Zinger(),
                  new Pewzow(),
                  new Astrolabe(),
                  new ZenithCamera(),
                  new Azimuth(),
                  new HorrebowTalcott(),
                  new ZenithLatitude(),
                  new ZenithPosition())
              .map(method -> InstalledMethod.of(method, InstalledMethod.Origin.BUILT_IN, "1.0.0"))
              .toList());

  private Books() {}

  static Campaign campaign(String name) throws IOException {
    return read(book(name)).campaign();
  }

  static Input read(Path path) throws IOException {
    return Input.read(path, List.of(new GsiImporter()));
  }

  static Results reduce(Campaign campaign) {
    return reduce(new SnapshotReader(METHODS).read(campaign));
  }

  static Results reduce(Snapshot snapshot) {
    return REDUCER.reduce(snapshot, DATA, Reducer.Progress.NONE);
  }

  static Row row(Campaign campaign, RowReference reference) {
    return References.find(campaign, reference).orElseThrow();
  }

  /** A simulated station's true latitude or longitude. */
  static double truth(Campaign campaign, StationResult station, String quantity) {
    return Numbers.parse(
            Cells.extra(row(campaign, station.input().source()), "my_true_" + quantity))
        * DEGREE;
  }

  static BookEditor editor(Campaign campaign) {
    return new BookEditor(campaign, Changes.DIRECT);
  }

  static List<Observation> rows(Campaign campaign, String set) {
    return campaign.getNights().get(0).getObservations().stream()
        .filter(row -> Cells.name(row.getSet()).equals(set))
        .toList();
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

  /** A programme from the built-in stars, with the default instrument. */
  static Campaign programme(String methods, double latitude, ClockKind clock, double hours) {
    Campaign campaign = BookEditor.newCampaign("programme");
    PlannedNight.add(plan(methods, latitude, clock, hours), editor(campaign));
    return campaign;
  }

  static Programme plan(String methods, double latitude, ClockKind clock, double hours) {
    return plan(methods, latitude, clock, Double.NaN, hours);
  }

  static Programme plan(
      String methods, double latitude, ClockKind clock, double start, double hours) {
    boolean byDay = methods.endsWith(BY_DAY);
    List<InstalledMethod> chosen =
        Stream.of(methods.replace(BY_DAY, "").split(","))
            .map(id -> METHODS.find(id).orElseThrow())
            .toList();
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
                start,
                hours,
                byDay),
            new Stars(Map.of(), DATA))
        .plan(Reducer.Progress.NONE);
  }

  static Campaign simulate(Campaign programme, Scenario scenario) {
    return SimulatedBook.of(programme, new SnapshotReader(METHODS).read(programme), scenario, DATA);
  }

  /** One night at the programme's own position, with a true clock. */
  static Campaign simulate(Campaign programme, long seed, double noise) {
    return simulate(
        programme,
        new Scenario(seed, Double.NaN, Double.NaN, 0, 0, 3 * ARCSECOND, noise, 0, 0, 1, 1));
  }

  /** Moves the clock reading of an undated or dated row. */
  static void shift(Observation row, double seconds) {
    ClockReading reading = ClockReading.parse(row.getTime());
    row.setTime(
        reading.isDated()
            ? Print.timestamp(reading.day(), reading.seconds() + seconds, 5)
            : Print.clock(reading.seconds() + seconds, 5));
  }

  static Results reduce(Path book) throws IOException {
    return reduce(read(book).campaign());
  }

  /** In the unit of the results table. */
  static double sigma(Results results, String scope, String id, String quantity) {
    Estimate estimate = find(results, scope, id, quantity).orElseThrow();
    return estimate.sigma() / estimate.unit().size();
  }

  static List<FaultCode> codes(Results results, Fault.Severity severity) {
    return results.faults().stream()
        .filter(fault -> fault.severity() == severity)
        .map(Fault::code)
        .toList();
  }

  static void set(Campaign campaign, String setting, Object value) {
    BookEditor editor = editor(campaign);
    editor.set(editor.named(BookTable.SETTINGS, setting), Fields.VALUE, value.toString());
  }

  static Campaign trap(String name) throws IOException {
    return read(HERE.resolve("traps").resolve(name).resolve("book")).campaign();
  }
}
