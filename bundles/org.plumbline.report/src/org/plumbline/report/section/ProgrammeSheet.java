package org.plumbline.report.section;

import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.SECOND;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.notation.Print;
import org.plumbline.core.notation.Words;
import org.plumbline.method.Limb;
import org.plumbline.planning.PlanRequest;
import org.plumbline.planning.Programme;
import org.plumbline.reduction.equation.Quantity;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.stochastic.Source;
import org.plumbline.report.chart.PlanCharts;
import org.plumbline.report.document.Document;
import org.plumbline.report.style.Style;

/** An observing programme as the sheet for the field. */
public final class ProgrammeSheet {
  private ProgrammeSheet() {}

  /** With the results that a reduction of the night is expected to state, if they are known. */
  public static Document of(Programme programme, List<Estimate> expected) {
    PlanRequest request = programme.request();
    var document = new Document("Programme for " + request.station() + ", " + request.date());
    document.paragraph(
        "Latitude "
            + Print.degrees(request.latitude() / DEGREE, 0)
            + ", longitude "
            + Print.degrees(request.longitude() / DEGREE, 0)
            + ". Times are "
            + request.clock().title()
            + ", from "
            + Print.clock(programme.begin(), 0)
            + " to "
            + Print.clock(programme.end(), 0)
            + ". "
            + Words.count(programme.sets().size(), "set")
            + targets(programme)
            + instrument(request));
    programme.warnings().forEach(warning -> document.paragraph("Warning: " + warning));
    document.table(
        "Standard deviations to expect from this night alone",
        "Result|>σ|Largest share",
        expected.stream()
            .map(
                estimate ->
                    List.of(
                        Style.name(estimate),
                        Style.USUAL.error(estimate),
                        estimate.errors().largest().map(Source.Kind::title).orElse(""))));
    document.figure(PlanCharts.timeline(programme));
    document.table(
        "Azimuth and zenith distance are for the first pointing, without refraction",
        ">Set|Method|>From|>To|Star|>Mag.|>Azimuth|>Zenith distance|>Set's error",
        IntStream.range(0, programme.sets().size())
            .boxed()
            .flatMap(i -> rows(i + 1, programme.sets().get(i))));
    document.figure(PlanCharts.sky(programme));
    return document;
  }

  private static Stream<List<String>> rows(int number, Programme.PlannedSet set) {
    String errors =
        set.errors().entrySet().stream()
            .map(
                entry ->
                    "±"
                        + (entry.getKey().equals(Quantity.TIME)
                            ? Print.decimal(entry.getValue() / SECOND, 3) + " s"
                            : Print.decimal(entry.getValue() / ARCSECOND, 2) + "″"))
            .collect(Collectors.joining(", "));
    return set.passages().stream()
        .map(
            passage -> {
              Programme.Step first = passage.get(0);
              List<String> times =
                  List.of(
                      String.valueOf(number),
                      set.method().id(),
                      Print.clock(first.seconds(), 0),
                      Print.clock(passage.get(passage.size() - 1).seconds(), 0),
                      first.pointing().target() + limbs(passage));
              return Stream.of(times, whereToPoint(first), List.of(errors))
                  .flatMap(List::stream)
                  .toList();
            });
  }

  private static List<String> whereToPoint(Programme.Step step) {
    if (step.pointing().isMark()) {
      return List.of("", "", "");
    }
    return List.of(
        step.pointing().place().radius() > 0
            ? ""
            : Print.decimal(step.pointing().place().magnitude(), 1),
        Print.azimuth(step.direction().azimuth() / DEGREE, 0),
        Print.azimuth(step.direction().zenithDistance() / DEGREE, 0));
  }

  private static String targets(Programme programme) {
    OptionalDouble faintest =
        programme.sets().stream()
            .flatMap(set -> set.steps().stream())
            .map(Programme.Step::pointing)
            .filter(pointing -> !pointing.isMark())
            .mapToDouble(pointing -> pointing.place().magnitude())
            .filter(Double::isFinite)
            .max();
    if (programme.request().byDay()) {
      return " on the Sun.";
    }
    return faintest.isEmpty()
        ? "."
        : " with stars to magnitude " + Print.decimal(faintest.getAsDouble(), 1) + ".";
  }

  private static String instrument(PlanRequest request) {
    String constants =
        ForecastSections.constants(
            request.settings(),
            request.methods().stream().flatMap(method -> method.columns().stream()).toList());
    return constants.isEmpty() ? "" : " Instrument: " + constants + ".";
  }

  private static String limbs(List<Programme.Step> passage) {
    String limbs =
        passage.stream()
            .map(step -> step.pointing().text(Limb.COLUMN))
            .filter(limb -> !limb.isEmpty())
            .collect(Collectors.joining(", "));
    return limbs.isEmpty() ? "" : ": " + limbs;
  }
}
