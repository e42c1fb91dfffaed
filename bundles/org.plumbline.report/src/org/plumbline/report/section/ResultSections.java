package org.plumbline.report.section;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.analysis.TestLevels;
import org.plumbline.astro.notation.Print;
import org.plumbline.astro.notation.Words;
import org.plumbline.astro.time.Days;
import org.plumbline.method.Sheet;
import org.plumbline.model.Campaign;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.Fit;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.SetResult;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.reduction.snapshot.ClockKind;
import org.plumbline.reduction.snapshot.NightInput;
import org.plumbline.reduction.snapshot.RowInput;
import org.plumbline.report.Document;
import org.plumbline.report.Style;

/** The results of stations, nights and sets. */
public final class ResultSections {
  private static final String ESTIMATES = "Quantity|>Value|>Mean error|>A priori|>A posteriori";

  private final Document document;
  private final Style style;

  public ResultSections(Document document, Style style) {
    this.document = document;
    this.style = style;
  }

  /** All results in brief, as the command line prints them. */
  public void overview(Results results, boolean sheets) {
    for (NightResult night : results.nights()) {
      document.heading(2, "Night " + night.input().name());
      night(night);
      if (sheets) {
        night.sets().forEach(this::sheet);
      }
    }
    for (StationResult station : results.stations()) {
      if (!station.estimates().isEmpty()) {
        document.heading(2, "Station " + station.name());
        station(station);
      }
    }
    if (!results.network().residuals().isEmpty()) {
      document.heading(2, "Longitude network");
      new NetworkSections(document, style).network(results.network());
    }
    if (!results.sources().isEmpty()) {
      document.heading(2, "Data used");
      document.paragraph(String.join("\n", results.sources()));
    }
  }

  /** One line for each station. */
  public void stations(String caption, Stream<StationResult> stations) {
    document.table(
        caption,
        "Station|>Latitude|>Longitude|>ξ|>η",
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
                                    Estimate.ETA)
                                .map(key -> station.find(key).map(style::withError).orElse("")))
                        .toList()));
  }

  public void station(StationResult station) {
    estimates("", station.estimates());
    for (StationResult.Comparison comparison : station.comparisons()) {
      String name = Style.name(comparison.byMethod().values().iterator().next());
      document.table(
          Style.capital(name) + " by method",
          "Method|>Value|>Mean error",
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
              + (test.probability() < 0.01 ? "disagree" : "agree")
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
                input.faulty() ? "" : Days.date(input.day()).toString(),
                input.observer().isEmpty() ? "" : "observer " + input.observer(),
                input.instrument().isEmpty() ? "" : "instrument " + input.instrument(),
                (input.clock().kind() == ClockKind.UTC ? "UTC" : input.clock().kind().word())
                    + " clock")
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
        "Set|Method|Stars|>Clock|Quantity|>Exact|>Mean error|>Classical",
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
        set.pointings().stream()
            .filter(pointing -> pointing.isUsed() && !pointing.row().mark())
            .map(pointing -> pointing.row().target())
            .distinct()
            .toList();
    return set.estimates().stream()
        .filter(estimate -> !estimate.isClassical())
        .map(
            exact ->
                List.of(
                    set.input().name(),
                    set.method(),
                    stars.size() > 2 ? stars.size() + " stars" : String.join(", ", stars),
                    Print.clock(set.seconds(), 0),
                    Style.name(exact),
                    style.value(exact),
                    style.error(exact),
                    Estimate.find(set.estimates(), exact.quantity() + Estimate.CLASSICAL)
                        .map(style::value)
                        .orElse("")));
  }

  public void sheet(SetResult set) {
    document.table(
        "Computation of set " + set.id() + " (" + set.method() + ")",
        "Symbol|Meaning|>Value",
        sheetRows(set));
  }

  /** The method's lines, then the exact results. */
  public Stream<List<String>> sheetRows(SetResult set) {
    Stream<List<String>> own =
        set.sheet().get().stream()
            .map(line -> List.of(line.symbol(), line.meaning(), style.sheet(line)));
    return Stream.concat(
        own,
        set.estimates().stream()
            .filter(estimate -> !estimate.isClassical())
            .map(
                exact ->
                    List.of(
                        "exact",
                        Style.name(exact) + " by least squares, " + style.error(exact),
                        style.sheet(new Sheet.Line("", "", exact.value(), exact.unit())))));
  }

  public void residuals(NightResult night, TestLevels levels) {
    document.table(
        "Residuals of night " + night.input().name() + ", observed minus computed",
        "Set|Target|>Clock|Face|Wire|>Residual (″)|>Redundancy|>Test value|>Detectable (″)|Note",
        night.sets().stream()
            .flatMap(
                set ->
                    set.pointings().stream()
                        .map(
                            pointing -> {
                              RowInput row = pointing.row();
                              return List.of(
                                  set.input().name(),
                                  row.target(),
                                  row.time() == null ? "" : Print.clock(row.time().seconds(), 2),
                                  row.face() == 0 ? "" : row.face() > 0 ? "I" : "II",
                                  row.wire(),
                                  Print.signed(pointing.residual() / ARCSECOND, 2),
                                  Print.decimal(pointing.redundancy(), 2),
                                  Print.signed(pointing.test(), 1),
                                  Print.decimal(levels.smallestDetectable(pointing) / ARCSECOND, 1),
                                  !pointing.isUsed()
                                      ? "excluded"
                                      : Double.isNaN(pointing.test())
                                          ? "unchecked"
                                          : abs(pointing.test()) > levels.critical()
                                              ? "large"
                                              : "");
                            })));
  }

  public void excluded(Campaign campaign) {
    List<Field> fields =
        List.of(
            Fields.OBSERVATION_NIGHT,
            Fields.SET,
            Fields.OBSERVATION_STAR,
            Fields.OBSERVATION_MARK,
            Fields.TIME,
            Fields.EXCLUDE);
    List<List<String>> rows =
        BookTable.OBSERVATIONS.rows(campaign).stream()
            .filter(row -> !Cells.text(row, Fields.EXCLUDE).isEmpty())
            .map(row -> fields.stream().map(field -> Cells.text(row, field)).toList())
            .toList();
    document.table("", "Night|Set|Star|Mark|Clock|Reason", rows.stream());
    if (rows.isEmpty()) {
      document.paragraph("No pointing is excluded.");
    }
  }
}
