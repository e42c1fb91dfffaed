package org.plumbline.cli;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.SECOND;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.plumbline.method.Values;
import org.plumbline.planning.Forecast;
import org.plumbline.plugins.Extensions;
import org.plumbline.report.ReportFiles;
import org.plumbline.report.document.Document;
import org.plumbline.report.section.ForecastSections;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** plumbline forecast. */
@Command(
    showDefaultValues = true,
    description =
        "The accuracy to expect at a latitude, the best stars, and the sets and nights needed.")
final class ForecastCommand implements Callable<Integer> {
  @Option(
      names = "--latitude",
      required = true,
      paramLabel = "ANGLE",
      converter = Notation.Latitude.class,
      description = "The station's latitude.")
  private Double latitude;

  @Mixin private InstrumentOptions instrument;

  @Mixin private CountOptions counts;

  @Option(
      names = "--time-error",
      paramLabel = "S",
      defaultValue = ForecastSections.Wanted.TIME_SECONDS,
      description = "The standard deviation wanted in time, in seconds.")
  private double timeError;

  @Option(
      names = "--latitude-error",
      paramLabel = "ARCSEC",
      defaultValue = ForecastSections.Wanted.LATITUDE_ARCSECONDS,
      description = "The standard deviation wanted in latitude.")
  private double latitudeError;

  @Option(
      names = "--sets-per-night",
      paramLabel = "N",
      defaultValue = ForecastSections.Wanted.SETS_PER_NIGHT,
      description = "Sets of one method in a night.")
  private int sets;

  @Option(
      names = "--night-error",
      paramLabel = "ARCSEC",
      defaultValue = ForecastSections.Wanted.NIGHT_ERROR_ARCSECONDS,
      description = "The error common to a night, on the sky.")
  private double nightError;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Also write it with its curves, as .html or .pdf.")
  private Path output;

  @Spec private CommandLine.Model.CommandSpec command;

  @Override
  public Integer call() throws IOException {
    Notation.within(command, "--latitude, north or south,", abs(latitude) / DEGREE, 1, 89);
    counts.check(command, 1000);
    Notation.within(command, "--time-error", timeError, 0.00001, 100);
    Notation.within(command, "--latitude-error", latitudeError, 0.0001, 1000);
    Notation.within(command, "--sets-per-night", sets, 1, 1000);
    Notation.within(command, "--night-error", nightError, 0, 60);
    Notation.require(
        command,
        output == null || ReportFiles.isPaged(output),
        "The name of the output must end in .html or .pdf.");
    Document document =
        ForecastSections.forecast(
            new Forecast(
                latitude, instrument.over(Values.EMPTY), counts.transits(), counts.polePointings()),
            new ForecastSections.Wanted(
                timeError * SECOND, latitudeError * ARCSECOND, sets, nightError * ARCSECOND));
    Terminal.print(document);
    if (output != null) {
      ReportFiles.write(document, output, OutputFiles.service(Extensions.load()));
    }
    return 0;
  }
}
