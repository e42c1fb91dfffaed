package org.plumbline.report.section;

import static org.plumbline.method.Angles.ARCSECOND;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.notation.Days;
import org.plumbline.core.notation.Print;
import org.plumbline.core.notation.Words;
import org.plumbline.geoid.CampaignGeoid;
import org.plumbline.method.Sheet;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.input.Target;
import org.plumbline.reduction.result.Comparison;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.PointingResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.SetResult;
import org.plumbline.reduction.result.SharedParameter;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.reduction.stochastic.Fit;
import org.plumbline.reduction.testing.Status;
import org.plumbline.reduction.testing.TestLevels;
import org.plumbline.reduction.testing.Tested;
import org.plumbline.report.document.Document;
import org.plumbline.report.style.Style;

/** The results of stations, nights and sets. */
public final class ResultSections {
  /** More stars of the main catalogue are counted, not named. */
  private static final int MOST_STARS = 20;

  private static final int MOST_WARNINGS = 10;
  private static final String ESTIMATES = "Quantity|>Value|>σ|>A priori|>A posteriori";

  private final Document document;
  private final Style style;

  public ResultSections(Document document, Style style) {
    this.document = document;
    this.style = style;
  }

  /**
   * All results in brief, as the command line prints them: the answer, what needs attention, and
   * the nights.
   */
  public void overview(Results results, boolean sheets) {
    if (results.stations().size() > 1) {
      stations("", results.stations().stream());
    }
    for (StationResult station : results.stations()) {
      if (!station.estimates().isEmpty()
          && (!station.nights().isEmpty() || results.stations().size() == 1)) {
        document.heading(2, "Station " + station.name());
        station(station);
      }
    }
    CampaignGeoid.in(results).ifPresent(geoid -> new GeoidSections(document, geoid).method());
    new AttentionSections(document).brief(results, MOST_WARNINGS);
    if (results.network().isNetwork()) {
      document.heading(2, "Longitude network");
      new NetworkSections(document, style).network(results);
    }
    for (NightResult night : results.nights()) {
      document.heading(2, "Night " + night.input().name());
      night(night);
      if (sheets) {
        night.sets().forEach(this::sheet);
      }
    }
    parameters(results);
    if (!results.sources().isEmpty()) {
      document.heading(2, "Data used");
      document.paragraph(String.join("\n", results.sources()));
      var catalogues = results.starsByCatalogue();
      if (catalogues.size() > 1) {
        var longest =
            Collections.max(
                catalogues.entrySet(),
                Map.Entry.comparingByValue(Comparator.comparingInt(Set::size)));
        boolean counted = longest.getValue().size() > MOST_STARS;
        catalogues.forEach(
            (catalogue, stars) -> {
              if (!counted || stars != longest.getValue()) {
                document.paragraph("From " + catalogue + ": " + String.join(", ", stars) + ".");
              }
            });
        if (counted) {
          document.paragraph(
              "From " + longest.getKey() + ": the other " + longest.getValue().size() + " stars.");
        }
      }
    }
  }

  public void parameters(Results results) {
    List<SharedParameter> found = results.parameters();
    if (!found.isEmpty()) {
      document.heading(2, "Constants from several nights");
      document.table(
          "",
          "Of|Quantity|>Value|>σ",
          found.stream()
              .map(
                  one ->
                      List.of(
                          one.owner(),
                          Style.name(one.estimate()),
                          style.value(one.estimate()),
                          style.error(one.estimate()))));
    }
  }

  /** One line for each station. */
  public void stations(String caption, Stream<StationResult> stations) {
    document.table(
        caption,
        "Station|>Latitude|>Longitude|>ξ|>η|>Geoid height",
        stations
            .filter(
                station ->
                    station.estimates().stream().anyMatch(estimate -> estimate.mark().isEmpty()))
            .map(
                station ->
                    Stream.concat(
                            Stream.of(station.name()),
                            Stream.of(
                                    Estimate.LATITUDE,
                                    Estimate.LONGITUDE,
                                    Estimate.XI,
                                    Estimate.ETA,
                                    Estimate.GEOID_HEIGHT)
                                .map(key -> station.find(key).map(style::withError).orElse("")))
                        .toList()));
  }

  public void station(StationResult station) {
    estimates("", station.estimates());
    for (Comparison comparison : station.comparisons()) {
      String name = Style.name(comparison.byMethod().values().iterator().next());
      document.table(
          Words.capital(name) + " by method",
          "Method|>Value|>σ",
          comparison.byMethod().entrySet().stream()
              .map(
                  entry ->
                      List.of(
                          entry.getKey(),
                          style.value(entry.getValue()),
                          style.error(entry.getValue()))));
      Fit test = comparison.agreement();
      document.paragraph(
          "The methods "
              + (comparison.disagrees() ? "disagree" : "agree")
              + " at the 1% level: χ² = "
              + Print.decimal(test.squares(), 2)
              + " with "
              + freedom(test)
              + ", p = "
              + Print.decimal(test.probability(), 3)
              + ".");
    }
  }

  static String freedom(Fit fit) {
    return Words.count(Math.round(fit.freedom()), "degree") + " of freedom";
  }

  private void estimates(String caption, List<Estimate> estimates) {
    document.table(
        caption,
        ESTIMATES,
        estimates.stream()
            .map(
                estimate ->
                    List.of(
                        Style.name(estimate),
                        style.value(estimate),
                        style.error(estimate),
                        style.error(estimate.apriori(), estimate),
                        style.error(estimate.aposteriori(), estimate))));
  }

  public void night(NightResult night) {
    NightInput input = night.input();
    String about =
        Stream.of(
                "Station " + input.station(),
                night.span() != null
                    ? night.span().toString()
                    : input.faulty() ? "" : Days.date(input.day()).toString(),
                input.observer().isEmpty() ? "" : "observer " + input.observer(),
                input.instrument().isEmpty() ? "" : "instrument " + input.instrument(),
                "clock on " + input.clock().title())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "));
    document.paragraph(
        about
            + "."
            + (Estimate.find(night.estimates(), Estimate.CLOCK_CORRECTION).isPresent()
                ? " The night's correction holds at the reading "
                    + Print.clock(night.epoch(), 0)
                    + "."
                : ""));
    estimates("", night.estimates());
    document.table(
        "Sets",
        "Set|Method|Stars|>Clock|Quantity|>Exact|>σ|>Classical",
        night.sets().stream().flatMap(this::setRows));
    night.sets().stream()
        .filter(set -> !set.isSolved())
        .forEach(
            set ->
                document.paragraph(
                    "Set " + set.input().name() + " is not solved. " + set.failure()));
  }

  private Stream<List<String>> setRows(SetResult set) {
    List<String> stars =
        set.usedRows()
            .map(RowInput::target)
            .filter(Target::isInSky)
            .map(Target::name)
            .distinct()
            .toList();
    List<Estimate> classical = set.estimates().stream().filter(Estimate::isClassical).toList();
    return set.estimates().stream()
        .filter(estimate -> !estimate.isClassical())
        .map(
            exact ->
                List.of(
                    set.input().name() + (set.counts() ? "" : " (left out)"),
                    set.method(),
                    stars.size() > 2 ? stars.size() + " stars" : String.join(", ", stars),
                    Print.clock(set.seconds(), 0),
                    Style.name(exact),
                    style.value(exact),
                    style.error(exact),
                    Estimate.find(classical, exact.quantity() + Estimate.CLASSICAL)
                        .map(style::value)
                        .orElse("")));
  }

  public void sheet(SetResult set) {
    document.table(
        "Computation of set " + set.id() + " (" + set.method() + ")",
        "Symbol|Meaning|>Value",
        sheetRows(set));
  }

  /** The method's lines, then the set's own parameters and its exact results. */
  public Stream<List<String>> sheetRows(SetResult set) {
    Stream<List<String>> own =
        set.sheet().get().stream()
            .map(line -> List.of(line.symbol(), line.meaning(), style.sheet(line)));
    return Stream.concat(
        own,
        Stream.concat(set.parameters().stream(), set.estimates().stream())
            .filter(estimate -> !estimate.isClassical())
            .map(
                exact ->
                    List.of(
                        "exact",
                        Style.name(exact) + " by least squares, " + style.error(exact),
                        style.sheet(new Sheet.Line("", "", exact.value(), exact.unit())))));
  }

  /** With short titles, it fits a column of the appendix. */
  public void residuals(NightResult night, TestLevels levels, boolean narrow) {
    document.table(
        "Residuals of night " + night.input().name() + ", observed minus computed",
        narrow
            ? "Set|Target|>Clock|Face|Wire|>v (″)|>r|>w|>∇ (″)|Note"
            : "Set|Target|>Clock|Face|Wire|>Residual (″)|>Redundancy|>Test value|>Detectable (″)|Note",
        night.sets().stream()
            .flatMap(
                set ->
                    set.pointings().stream().map(pointing -> residualRow(set, pointing, levels))));
  }

  private static List<String> residualRow(
      SetResult set, PointingResult pointing, TestLevels levels) {
    RowInput row = pointing.row();
    return List.of(
        set.input().name(),
        row.target().name()
            + (set.input().method().conditions() > 1 ? " (" + (row.condition() + 1) + ")" : ""),
        row.time() == null ? "" : Print.clock(row.time().seconds(), 2),
        Style.face(row.face()),
        row.wire(),
        Print.signed(pointing.residual() / ARCSECOND, 2),
        Print.decimal(pointing.redundancy(), 2),
        Print.signed(pointing.test(), 1),
        Print.decimal(levels.smallestDetectable(pointing) / ARCSECOND, 1),
        verdict(pointing, pointing.status()));
  }

  static String verdict(Tested tested, Status status) {
    return switch (status) {
      case EXCLUDED -> "excluded";
      case LEFT_OUT -> "left out";
      case SUSPECT -> "suspect";
      case USED -> Double.isNaN(tested.test()) ? "unchecked" : "";
    };
  }
}
