package org.plumbline.report.section;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.SECOND;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.notation.Numbers;
import org.plumbline.core.notation.Print;
import org.plumbline.core.notation.Words;
import org.plumbline.method.Column;
import org.plumbline.method.Values;
import org.plumbline.planning.Effort;
import org.plumbline.planning.Forecast;
import org.plumbline.reduction.input.Methods;
import org.plumbline.report.chart.PlanCharts;
import org.plumbline.report.document.Document;

/** The forecast of accuracy for a latitude. */
public final class ForecastSections {
  /**
   * The accuracy wanted, in radians.
   *
   * @param nightError on the sky, common to a night
   */
  public record Wanted(double time, double latitude, int setsPerNight, double nightError) {
    public static final String TIME_SECONDS = "0.01";
    public static final String LATITUDE_ARCSECONDS = "0.05";
    public static final String SETS_PER_NIGHT = "12";
    public static final String NIGHT_ERROR_ARCSECONDS = "0.15";

    public static Wanted usual() {
      return new Wanted(
          Numbers.parse(TIME_SECONDS) * SECOND,
          Numbers.parse(LATITUDE_ARCSECONDS) * ARCSECOND,
          Integer.parseInt(SETS_PER_NIGHT),
          Numbers.parse(NIGHT_ERROR_ARCSECONDS) * ARCSECOND);
    }
  }

  private ForecastSections() {}

  private static String degrees(double angle) {
    return Print.signed(angle / DEGREE, 1) + "°";
  }

  private static String unsigned(double angle) {
    return Print.decimal(angle / DEGREE, 1) + "°";
  }

  static String constants(Values settings, List<Column> columns) {
    return columns.stream()
        .filter(
            column ->
                column.table() == Column.Table.INSTRUMENTS && !Double.isNaN(column.fallback()))
        .distinct()
        .map(
            column ->
                column.name()
                    + " "
                    + Print.exact(
                        Math.rint(settings.get(column) / Methods.size(column) * 1e6) / 1e6)
                    + (settings.has(column) ? "" : " (default)"))
        .collect(Collectors.joining(", "));
  }

  public static Document forecast(Forecast forecast, Wanted wanted) {
    var document =
        new Document("Forecast for latitude " + Print.degrees(forecast.latitude() / DEGREE, 0));
    document.paragraph(
        "Instrument: "
            + constants(
                forecast.settings(),
                List.of(
                    Column.MAGNIFICATION, Column.A0, Column.B0, Column.B0_POLE, Column.STAR_ERROR))
            + ". A set has n = "
            + forecast.transits()
            + " transits of each star and n′ = "
            + forecast.polePointings()
            + " pointings on the pole star.");
    doellen(document, forecast, wanted);
    primeVertical(document, forecast, wanted);
    return document;
  }

  private static void doellen(Document document, Forecast forecast, Wanted wanted) {
    document.heading(1, "Döllen's method");
    double best = forecast.bestZenithDistance();
    double latitude = abs(forecast.latitude());
    if (latitude < 30 * DEGREE) {
      document.paragraph(
          "Warning: below 30° of latitude the pole star stands too low for this method.");
    }
    double error = forecast.timeError(best);
    document.table(
        "",
        "Quantity|>Value",
        Stream.of(
            List.of("colatitude Φ", unsigned(forecast.colatitude())),
            List.of("best zenith distance z₀", unsigned(best)),
            List.of("F(z₀, Φ)", Print.decimal(forecast.factor(best), 2)),
            List.of("best declination", degrees(forecast.timeStarDeclination(best))),
            List.of(
                "useful declinations, equator to zenith",
                "0.0° to " + degrees(forecast.latitude())),
            List.of("n / n′ for ν = 1", Print.decimal(forecast.balance(best), 2)),
            List.of(
                "n for ν = 1 with n′ = " + forecast.polePointings(),
                String.valueOf(
                    Math.max(1, Math.round(forecast.balance(best) * forecast.polePointings())))),
            List.of("standard deviation of a set", Print.decimal(error / SECOND, 4) + " s"),
            List.of(
                "share of the pole star's place, common to all sets",
                Print.decimal(forecast.timeErrorFloor(best) / SECOND, 4) + " s")));
    needs(
        document,
        Print.exact(Math.rint(wanted.time() / SECOND * 1e6) / 1e6) + " s",
        Effort.of(
            error,
            forecast.timeErrorFloor(best),
            wanted.nightError(),
            1 / cos(latitude),
            wanted.time()),
        wanted);
    byZenithDistance(document, forecast);
  }

  private static void byZenithDistance(Document document, Forecast forecast) {
    double latitude = abs(forecast.latitude());
    document.figure(PlanCharts.factor(forecast));
    document.table(
        "By zenith distance of the time star",
        ">z|>Declination|>F(z, Φ)|>n / n′ for ν = 1|>σ of a set (s)",
        DoubleStream.iterate(
                0, z -> z <= Math.min(75 * DEGREE, latitude + 10 * DEGREE), z -> z + 5 * DEGREE)
            .mapToObj(
                z ->
                    List.of(
                        unsigned(z),
                        degrees(forecast.timeStarDeclination(z)),
                        Print.decimal(forecast.factor(z), 3),
                        Print.decimal(forecast.balance(z), 2),
                        Print.decimal(forecast.timeError(z) / SECOND, 4))));
  }

  private static void primeVertical(Document document, Forecast forecast, Wanted wanted) {
    document.heading(1, "Prime vertical");
    double widest = forecast.widestUsefulZenithDistance();
    double error = forecast.latitudeError(widest / 2);
    document.table(
        "",
        "Quantity|>Value",
        Stream.of(
            List.of("best zenith distance", "as small as can be"),
            List.of("zenith distance at which a pair has half the weight", unsigned(widest)),
            List.of(
                "useful declinations",
                degrees(forecast.primeVerticalDeclination(widest))
                    + " to "
                    + degrees(forecast.latitude())),
            List.of(
                "standard deviation of a pair at " + unsigned(widest / 2),
                Print.decimal(error / ARCSECOND, 3) + "″")));
    needs(
        document,
        Print.exact(Math.rint(wanted.latitude() / ARCSECOND * 1e6) / 1e6) + "″",
        Effort.of(error, 0, wanted.nightError(), 1, wanted.latitude()),
        wanted);
    document.figure(PlanCharts.latitudeError(forecast));
    document.table(
        "By zenith distance of both stars; equal n in east and west makes ν = 1",
        ">z|>Declination|>σ of a pair (″)",
        IntStream.rangeClosed(1, 12)
            .mapToDouble(i -> 5 * i * DEGREE)
            .mapToObj(
                z ->
                    List.of(
                        unsigned(z),
                        degrees(forecast.primeVerticalDeclination(z)),
                        Print.decimal(forecast.latitudeError(z) / ARCSECOND, 3))));
  }

  private static void needs(Document document, String goal, Effort effort, Wanted wanted) {
    if (!effort.isWithinReach()) {
      document.paragraph(
          "A standard deviation of "
              + goal
              + " is out of reach: what all sets share, the pole star's place or the pole's own, is worth more. Take stars nearer the zenith, or better places.");
      return;
    }
    document.paragraph(
        "A standard deviation of "
            + goal
            + " needs "
            + Words.count(effort.sets(), "set")
            + " if nothing is common to a night. With "
            + Print.decimal(wanted.nightError() / ARCSECOND, 2)
            + "″ common to each night, it needs "
            + Words.count(effort.nights(wanted.setsPerNight()), "night")
            + " of "
            + Words.count(wanted.setsPerNight(), "set")
            + ", each on other stars.");
  }
}
