package org.plumbline.cli;

import static org.plumbline.method.Angles.ARCSECOND;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.plumbline.api.internal.SimulatedBook;
import org.plumbline.core.notation.Words;
import org.plumbline.io.BookExport;
import org.plumbline.model.Campaign;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Fields;
import org.plumbline.planning.Scenario;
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
      description = "A book or campaign with planned rows, as “plumbline plan -o” writes it.")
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
      description = "An error common to each night, on the sky (default: 0).")
  private double nightError;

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
    Notation.within(command, "--clock-correction", correction, -3600, 3600);
    Notation.within(command, "--clock-rate", rate, -5, 5);
    Notation.within(command, "--collimation", collimation, -120, 120);
    Notation.within(command, "--noise", noise, 0, 100);
    Notation.within(command, "--night-error", nightError, 0, 60);
    Notation.within(command, "--nights", nights, 1, 10_000);
    Notation.within(command, "--stations", stations, 1, 10_000);
    var job = Job.open(input);
    if (!instrument.isEmpty()) {
      job.book()
          .edit(
              editor ->
                  editor
                      .campaign()
                      .getNights()
                      .forEach(
                          night -> {
                            if (night.getInstrument() == null) {
                              editor.set(
                                  night,
                                  Fields.NIGHT_INSTRUMENT,
                                  Cells.name(editor.named(BookTable.INSTRUMENTS, "Instrument")));
                            }
                            instrument.writeTo(editor, night.getInstrument());
                          }));
    }
    Terminal.progress("Simulating");
    Campaign book =
        SimulatedBook.of(
            job.book().campaign(),
            job.book().snapshot(),
            new Scenario(
                seed,
                latitude,
                longitude,
                correction,
                rate / 3600,
                collimation * ARCSECOND,
                noise,
                nightError * ARCSECOND,
                nights,
                stations),
            job.book().data());
    BookExport.save(book, output);
    Terminal.say(
        "Wrote "
            + output
            + ": "
            + Words.count(
                book.getNights().stream().mapToLong(night -> night.getObservations().size()).sum(),
                "simulated pointing")
            + " in "
            + Words.count(book.getNights().size(), "night")
            + ".");
    return 0;
  }
}
