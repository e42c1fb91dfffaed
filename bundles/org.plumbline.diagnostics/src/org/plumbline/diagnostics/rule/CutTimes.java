package org.plumbline.diagnostics.rule;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.SECOND;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.reduction.input.ColumnNames;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.result.NightResult;

/** Times that a spreadsheet has saved as it showed them, without their seconds or their hours. */
public final class CutTimes {
  private static final Pattern NO_SECONDS =
      Pattern.compile("(?i)(.*[ T])?\\d{1,2}:\\d\\d ?(Z|[AP]M)?");
  private static final Pattern NO_HOURS = Pattern.compile("\\d{1,2}:\\d\\d[.,]\\d+");

  private static final String REMEDY = "save the times again as hh:mm:ss.000";

  /**
   * Lost seconds scatter by this much. They would show if that is so many standard deviations in as
   * many pointings.
   */
  private static final double SCATTER = 17 * SECOND;

  private static final int SHOWS = 3;

  private CutTimes() {}

  /** Whether no time of a night is written with seconds. No other reading would then fit. */
  public static boolean lackSeconds(NightInput night) {
    return night.rows().stream()
        .filter(row -> row.isUsed() && row.target().isInSky())
        .allMatch(
            row ->
                NO_HOURS.matcher(row.typedTime()).matches()
                    || NO_SECONDS.matcher(row.typedTime()).matches());
  }

  static Optional<Fault> check(NightResult night) {
    Supplier<Stream<RowInput>> timed =
        () -> night.input().rows().stream().filter(row -> row.isUsed() && row.target().isInSky());
    return timed
        .get()
        .findFirst()
        .flatMap(
            first ->
                finding(night, timed, first.typedTime())
                    .map(
                        message ->
                            Fault.warning(FaultCode.TIMES_CUT, message)
                                .at(first.source(), ColumnNames.TIME)));
  }

  private static Optional<String> finding(
      NightResult night, Supplier<Stream<RowInput>> timed, String first) {
    if (timed.get().allMatch(row -> NO_HOURS.matcher(row.typedTime()).matches())) {
      return Optional.of(
          "Every time of the night is written like "
              + first
              + ", and is read as hours and minutes. If a spreadsheet has dropped the hours, no result is of use: "
              + REMEDY
              + ". If not, write them like 10h03.4m.");
    } else if (timed.get().allMatch(row -> NO_SECONDS.matcher(row.typedTime()).matches())) {
      return Optional.of(
          "No time of the night has seconds, and a minute turns the sky by 15′. If a spreadsheet has dropped them, "
              + REMEDY
              + "; if whole minutes are meant, write :00.0.");
    }
    if (!timed.get().allMatch(row -> row.time().seconds() % 60 == 0)) {
      return Optional.empty();
    }
    // Observers do point at whole minutes; a good fit shows that, and so does a decimal.
    boolean confirmed =
        night
                    .pointings()
                    .filter(
                        pointing ->
                            abs(pointing.speed()) * SCATTER > SHOWS * pointing.blunderSigma())
                    .count()
                >= SHOWS
            || timed.get().anyMatch(row -> row.typedTime().matches(".*:00[.,]0+Z?"));
    boolean zeroed =
        timed.get().count() > 1
            && ((night.review().suspectShare() > 0 || night.review().misfit() > SHOWS)
                || !confirmed);
    return zeroed
        ? Optional.of(
            "All times of the night have 00 seconds, and its fit does not confirm them; a minute turns the sky by 15′. If a spreadsheet has dropped the seconds, "
                + REMEDY
                + "; if whole minutes are meant, write :00.0.")
        : Optional.empty();
  }
}
