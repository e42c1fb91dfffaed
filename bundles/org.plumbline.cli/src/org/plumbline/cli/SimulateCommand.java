package org.plumbline.cli;

import static org.plumbline.method.Angles.ARCSECOND;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.plumbline.api.internal.Measuring;
import org.plumbline.api.internal.OpenBook;
import org.plumbline.api.internal.SimulatedBook;
import org.plumbline.astro.store.DataFolder;
import org.plumbline.astro.store.SkyData;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.notation.Words;
import org.plumbline.io.BookExport;
import org.plumbline.io.BookFiles;
import org.plumbline.io.Input;
import org.plumbline.model.Campaign;
import org.plumbline.model.Night;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Fields;
import org.plumbline.model.file.CampaignFile;
import org.plumbline.planning.Scenario;
import org.plumbline.plugins.Extensions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** plumbline simulate. */
@Command(description = "Turn a programme and a true position into a simulated field book.")
final class SimulateCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "PROGRAMME",
      description =
          "A book or campaign with planned rows, as “plumbline plan -o” writes it, or with a table of frames.")
  private Path input;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "A folder, an .xlsx workbook or a .campaign file.")
  private Path output;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same book (default: 1).")
  private long seed = 1;

  @Option(
      names = "--latitude",
      paramLabel = "ANGLE",
      converter = Notation.Latitude.class,
      description = "The true latitude (default: the programme's).")
  private double latitude = Double.NaN;

  @Option(
      names = "--longitude",
      paramLabel = "ANGLE",
      converter = Notation.Longitude.class,
      description = "The true longitude (default: the programme's).")
  private double longitude = Double.NaN;

  @Option(
      names = "--clock-correction",
      paramLabel = "S",
      description = "The true correction at the night's first reading (default: 0).")
  private double correction;

  @Option(
      names = "--clock-rate",
      paramLabel = "S_PER_H",
      description = "The true rate (default: 0).")
  private double rate;

  @Option(
      names = "--collimation",
      paramLabel = "ARCSEC",
      description = "The true collimation (default: 0).")
  private double collimation;

  @Mixin private InstrumentOptions instrument;

  @Option(
      names = "--noise",
      paramLabel = "FACTOR",
      description = "Multiplies the instrument's errors; 0 gives exact readings (default: 1).")
  private double noise = 1;

  @Option(
      names = "--night-error",
      paramLabel = "ARCSEC",
      description =
          "An error common to each night, on the sky (default: night_error_arcsec, or 0.15, times the noise).")
  private double nightError = Double.NaN;

  @Option(
      names = "--set-error",
      paramLabel = "ARCSEC",
      description = "The same for each set (default: level_error_arcsec, or 0.1, times the noise).")
  private double setError = Double.NaN;

  @Option(
      names = "--nights",
      paramLabel = "N",
      description = "Repeat the programme on N successive dates (default: 1).")
  private int nights = 1;

  @Option(
      names = "--stations",
      paramLabel = "N",
      description = "Repeat all that at N stations, 0.1° apart, one after another (default: 1).")
  private int stations = 1;

  @Spec private CommandLine.Model.CommandSpec command;

  @Override
  public Integer call() throws IOException {
    checkOptions();
    Extensions extensions = Extensions.load();
    var measuring =
        new Measuring(extensions, new SkyData(DataFolder.ofUser()), Terminal.meter("Simulating"));
    Input read = Input.read(input, extensions.importers());
    if (!measuring.measurersOf(read.campaign()).isEmpty()) {
      return frames(read, measuring);
    }
    var job = Job.open(input, extensions);
    OpenBook programme = job.book();
    if (!instrument.isEmpty()) {
      programme.edit(this::describeInstruments);
    }
    Terminal.progress("Simulating");
    var scenario =
        new Scenario(
            seed,
            latitude,
            longitude,
            correction,
            rate / 3600,
            collimation * ARCSECOND,
            noise,
            nightError * ARCSECOND,
            setError * ARCSECOND,
            nights,
            stations);
    Campaign book =
        SimulatedBook.of(programme.campaign(), programme.snapshot(), scenario, programme.data());
    BookExport.save(book, output, job.outputs());
    long pointings =
        book.getNights().stream().mapToLong(night -> night.getObservations().size()).sum();
    Terminal.say(
        "Wrote "
            + output
            + ": "
            + Words.count(pointings, "simulated pointing")
            + " in "
            + Words.count(book.getNights().size(), "night")
            + ".");
    return 0;
  }

  /** A book with a table of frames gets their images, and none of its observations. */
  private int frames(Input read, Measuring measuring) throws IOException {
    command.commandLine().getParseResult().matchedOptions().stream()
        .map(CommandLine.Model.OptionSpec::longestName)
        .forEach(
            name ->
                Notation.require(
                    command,
                    List.of("--output", "--seed", "--noise", "--debug").contains(name),
                    name
                        + " does not apply to frames. Their truth is what the book's tables say."));
    Notation.require(
        command,
        !CampaignFile.isCampaign(output) && !BookFiles.extension(output).equals("xlsx"),
        "Frames are written into a folder. Name one after -o.");
    Notation.require(
        command,
        !Files.exists(output) || !Files.isSameFile(output, input),
        "The simulation would replace its own book. Name another folder after -o.");
    if (read.faults().stream().anyMatch(Fault::isError)) {
      Terminal.faults(read.faults());
      return Plumbline.FAULTY_DATA;
    }
    measuring.simulate(
        read.campaign(), output, seed, noise, OutputFiles.service(measuring.extensions()));
    Terminal.say("Wrote " + output + " with simulated frames.");
    return 0;
  }

  private void checkOptions() {
    Notation.within(command, "--clock-correction", correction, -3600, 3600);
    Notation.within(command, "--clock-rate", rate, -5, 5);
    Notation.within(command, "--collimation", collimation, -120, 120);
    Notation.within(command, "--noise", noise, 0, 100);
    Notation.within(command, "--night-error", Double.isNaN(nightError) ? 0 : nightError, 0, 60);
    Notation.within(command, "--set-error", Double.isNaN(setError) ? 0 : setError, 0, 60);
    Notation.within(command, "--nights", nights, 1, 10_000);
    Notation.within(command, "--stations", stations, 1, 10_000);
  }

  private void describeInstruments(BookEditor editor) {
    for (Night night : editor.campaign().getNights()) {
      if (night.getInstrument() == null) {
        editor.set(
            night,
            Fields.NIGHT_INSTRUMENT,
            Cells.name(editor.named(BookTable.INSTRUMENTS, "Instrument")));
      }
      instrument.writeTo(editor, night.getInstrument());
    }
  }
}
