package org.plumbline.cli;

import static org.plumbline.method.Angles.DEGREE;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.plumbline.api.internal.PlannedNight;
import org.plumbline.astro.store.DataFolder;
import org.plumbline.astro.store.SkyData;
import org.plumbline.core.fault.RowReference;
import org.plumbline.core.notation.Words;
import org.plumbline.io.Outputs;
import org.plumbline.method.Values;
import org.plumbline.model.Campaign;
import org.plumbline.model.Instrument;
import org.plumbline.model.Named;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Changes;
import org.plumbline.model.snapshot.SnapshotReader;
import org.plumbline.planning.PlanRequest;
import org.plumbline.planning.Planner;
import org.plumbline.planning.Programme;
import org.plumbline.plugins.Extensions;
import org.plumbline.reduction.input.ClockKind;
import org.plumbline.reduction.input.KnownGeoid;
import org.plumbline.reduction.input.Methods;
import org.plumbline.reduction.input.Progress;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.input.Stars;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.report.document.Document;
import org.plumbline.report.section.ProgrammeSheet;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** plumbline plan. */
@Command(
    showDefaultValues = true,
    description = "Choose the stars for a night, and print the sheet for the field.")
final class PlanCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "INPUT",
      arity = "0..1",
      description = "A book or campaign to take the station and instrument from.")
  private Path input;

  @Option(
      names = "--date",
      required = true,
      paramLabel = "DATE",
      converter = Notation.Day.class,
      description = "The date of the evening, or with --day of the day.")
  private LocalDate date;

  @Option(
      names = "--station",
      paramLabel = "NAME",
      description = "A station of INPUT, or the name of a new one.")
  private String station;

  @Option(
      names = "--latitude",
      paramLabel = "ANGLE",
      converter = Notation.Latitude.class,
      description = "Of a new station.")
  private Double latitude;

  @Option(
      names = "--longitude",
      paramLabel = "ANGLE",
      converter = Notation.Longitude.class,
      description = "Of a new station, east positive.")
  private Double longitude;

  @Option(
      names = {"--method", "--methods"},
      paramLabel = "ID",
      split = ",",
      description =
          "The methods, which take turns. Without it "
              + PlanRequest.METHODS
              + "; by day "
              + PlanRequest.METHODS_BY_DAY
              + ".")
  private List<String> methods;

  @Option(
      names = "--clock",
      paramLabel = "KIND",
      defaultValue = "utc",
      converter = Notation.Clock.class,
      description = "utc, sidereal or mean.")
  private ClockKind clock;

  @Option(
      names = "--magnitude",
      paramLabel = "V",
      description =
          "The faintest star. Without it 5, and 6.5 for a method that finds too few sets.")
  private Double faintest;

  @Option(names = "--day", description = "Observe the Sun on that date.")
  private boolean byDay;

  @Option(
      names = "--hours",
      paramLabel = "H",
      defaultValue = PlanRequest.HOURS,
      description = "How long to observe.")
  private double hours;

  @Option(
      names = "--start",
      paramLabel = "TIME",
      converter = Notation.TimeOfDay.class,
      description =
          "When to begin, on the chosen clock. Without it, at dusk; by day in the morning, or before noon for a latitude.")
  private Double start;

  @Option(
      names = "--sun",
      paramLabel = "DEG",
      defaultValue = PlanRequest.SUN_ALTITUDE,
      description = "The Sun's altitude at dusk.")
  private double sun;

  @Option(
      names = "--reset",
      paramLabel = "S",
      defaultValue = PlanRequest.RESET_SECONDS,
      description = "Seconds between two sets.")
  private double reset;

  @Mixin private CountOptions counts;

  @Option(
      names = "--instrument",
      paramLabel = "NAME",
      description = "An instrument of INPUT, or the name of a new one.")
  private String instrumentName;

  @Mixin private InstrumentOptions instrument;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description =
          "Write the sheet (.html or .pdf), or INPUT with the new, empty night (folder, .xlsx or .campaign). May be repeated.")
  private List<Path> outputs;

  @Spec private CommandLine.Model.CommandSpec command;

  @Override
  public Integer call() throws IOException {
    Extensions extensions = Extensions.load();
    checkOptions(extensions.methods());
    Campaign campaign =
        input == null
            ? BookEditor.newCampaign("Programme")
            : Job.open(input, extensions).book().campaign();
    var editor = new BookEditor(campaign, Changes.DIRECT);
    String used = instrument(editor);
    Snapshot snapshot = new SnapshotReader(extensions.methods()).read(campaign);
    StationInput place = station(snapshot);
    var data = new SkyData(DataFolder.ofUser());
    var request =
        new PlanRequest(
            place.name(),
            place.latitude(),
            place.longitude(),
            date,
            clock,
            used,
            snapshot.instruments().getOrDefault(used, Values.EMPTY),
            methods.stream().map(id -> extensions.methods().find(id).orElseThrow()).toList(),
            Objects.requireNonNullElse(faintest, Double.NaN),
            counts.transits(),
            counts.polePointings(),
            reset,
            sun * DEGREE,
            Objects.requireNonNullElse(start, Double.NaN),
            hours,
            byDay);
    Programme programme =
        new Planner(request, new Stars(snapshot.stars(), data)).plan(Progress.NONE);
    Document document =
        ProgrammeSheet.of(
            programme,
            PlannedNight.expected(
                PlannedNight.alone(programme, campaign),
                extensions.methods(),
                extensions.reducer(),
                data));
    PlannedNight.add(programme, editor);

    Terminal.print(document);
    write(document, campaign, OutputFiles.service(extensions));
    return 0;
  }

  private void write(Document document, Campaign campaign, Outputs service) throws IOException {
    OutputFiles.write(
        Objects.requireNonNullElse(outputs, List.of()),
        document,
        () -> campaign,
        input == null ? service : service.reads(input, campaign));
  }

  private void checkOptions(Methods installed) {
    methods =
        Objects.requireNonNullElse(
            methods,
            List.of((byDay ? PlanRequest.METHODS_BY_DAY : PlanRequest.METHODS).split(",")));
    Notation.within(command, "--hours", hours, 0.1, 24);
    Notation.within(command, "--sun", sun, -30, 90);
    Notation.within(command, "--reset", reset, 0, 3600);
    counts.check(command, 40);
    methods.forEach(
        id -> Notation.require(command, installed.find(id).isPresent(), installed.missing(id)));
  }

  /** The instrument's name in the campaign, or the empty string for none. */
  private String instrument(BookEditor editor) {
    List<Instrument> known = editor.campaign().getInstruments();
    if (instrumentName == null && instrument.isEmpty()) {
      return known.size() == 1 ? Cells.name(known.get(0)) : "";
    }
    String name =
        Objects.requireNonNullElse(
            instrumentName, editor.freeName(BookTable.INSTRUMENTS, "Instrument"));
    Notation.require(
        command,
        instrument.isEmpty() || editor.find(BookTable.INSTRUMENTS, name).isEmpty(),
        "INPUT has the errors of "
            + name
            + " already. Leave those options out, or name a new instrument.");
    Named row = editor.named(BookTable.INSTRUMENTS, name);
    instrument.writeTo(editor, row);
    return Cells.name(row);
  }

  private StationInput station(Snapshot snapshot) {
    Optional<StationInput> known =
        snapshot.stations().stream()
            .filter(
                one ->
                    station == null
                        ? snapshot.stations().size() == 1 && latitude == null
                        : Words.key(one.name()).equals(Words.key(station)))
            .findFirst();
    if (known.isPresent()) {
      Notation.require(
          command,
          latitude == null && longitude == null,
          "INPUT has the station "
              + known.get().name()
              + " already. Leave out --latitude and --longitude, or name a new station.");
      Notation.require(
          command,
          !Double.isNaN(known.get().latitude() + known.get().longitude()),
          "The station "
              + known.get().name()
              + " needs a latitude and a longitude. Give them in INPUT.");
      return known.get();
    }
    Notation.require(
        command,
        latitude != null && longitude != null,
        "Give --latitude and --longitude, or a --station of INPUT.");
    Notation.require(
        command,
        station != null || snapshot.stations().isEmpty(),
        "Name the new station with --station.");
    return new StationInput(
        RowReference.NONE,
        Objects.requireNonNullElse(station, "Site"),
        latitude,
        longitude,
        Double.NaN,
        Double.NaN,
        Double.NaN,
        Double.NaN,
        KnownGeoid.NONE,
        false,
        false);
  }
}
