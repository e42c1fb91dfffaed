package org.plumbline.report.section;

import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.SECOND;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.analysis.ErrorBudget;
import org.plumbline.core.notation.Print;
import org.plumbline.method.Unit;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.SetResult;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.report.document.Document;
import org.plumbline.report.style.Style;

/** Error budgets. */
public final class BudgetSections {
  private final Document document;
  private final Style style;
  private final Results results;

  public BudgetSections(Document document, Style style, Results results) {
    this.document = document;
    this.style = style;
    this.results = results;
  }

  /** ξ and η have the budgets of latitude and longitude. */
  public void station(StationResult station) {
    station.estimates().stream()
        .filter(estimate -> estimate.unit() == Unit.DEGREES)
        .forEach(
            estimate -> budget("station " + station.name(), estimate, ErrorBudget.of(estimate)));
  }

  public void night(NightResult night) {
    night
        .goals()
        .forEach(
            estimate ->
                budget(
                    "night " + night.input().name(),
                    estimate,
                    ErrorBudget.ofNight(results, night, estimate)));
  }

  public void set(NightResult night, SetResult set) {
    set.estimates()
        .forEach(
            estimate ->
                budget(
                    "set " + set.id(), estimate, ErrorBudget.ofSet(results, night, set, estimate)));
  }

  private void budget(String owner, Estimate estimate, List<ErrorBudget.Term> terms) {
    if (terms.isEmpty()) {
      return;
    }
    Stream<List<String>> rows =
        terms.stream()
            .map(
                term ->
                    List.of(
                        term.source(),
                        Print.decimal(term.sensitivity(), 3),
                        style.size(term.contribution(), estimate.unit()),
                        term.stated()
                            ? Print.decimal(
                                    100 * Math.pow(term.contribution() / estimate.sigma(), 2), 0)
                                + "%"
                            : "not in it"));
    document.table(
        "Error budget of the " + Style.name(estimate) + ", " + owner,
        "Source|>Sensitivity|>Contribution|>Share",
        Stream.concat(
            rows,
            Stream.of(
                List.of(
                    "all together",
                    "",
                    style.size(ErrorBudget.total(terms), estimate.unit()),
                    ""))));
  }

  /**
   * A table for each quantity: a row for each set, and each source's contribution with its
   * sensitivity.
   */
  public void sets(NightResult night) {
    Map<String, Map<String, List<ErrorBudget.Term>>> byResult = new HashMap<>();
    night.goals().forEach(result -> byResult.put(result.key(), new LinkedHashMap<>()));
    for (SetResult set : night.sets()) {
      for (Estimate own : set.estimates()) {
        if (byResult.containsKey(own.key())) {
          byResult
              .get(own.key())
              .put(set.input().name(), ErrorBudget.ofSet(results, night, set, own));
        }
      }
    }
    for (Estimate result : night.goals()) {
      boolean time = result.unit() == Unit.SECONDS;
      matrix(
          "Error budget of the "
              + Style.name(result)
              + " by set: contribution in "
              + (time ? "ms" : "mas")
              + " (sensitivity)",
          "Set",
          byResult.get(result.key()),
          (time ? SECOND : ARCSECOND) / 1000);
    }
  }

  public void links() {
    Map<String, List<ErrorBudget.Term>> byLink = new LinkedHashMap<>();
    results
        .network()
        .links()
        .forEach(link -> byLink.put(link.id(), ErrorBudget.of(link.estimates().get(0))));
    matrix("Error budget of the differences: contribution in ms", "Link", byLink, SECOND / 1000);
  }

  private void matrix(
      String caption, String owner, Map<String, List<ErrorBudget.Term>> budgets, double unit) {
    List<String> sources =
        budgets.values().stream()
            .flatMap(List::stream)
            .map(ErrorBudget.Term::source)
            .distinct()
            .toList();
    document.table(
        caption,
        Stream.concat(Stream.of(owner), sources.stream()).collect(Collectors.joining("|>")),
        budgets.entrySet().stream()
            .map(
                entry ->
                    Stream.concat(
                            Stream.of(entry.getKey()),
                            sources.stream().map(source -> cell(entry.getValue(), source, unit)))
                        .toList()));
  }

  private static String cell(List<ErrorBudget.Term> terms, String source, double unit) {
    return terms.stream()
        .filter(term -> term.source().equals(source))
        .findFirst()
        .map(
            term ->
                Print.decimal(term.contribution() / unit, 0)
                    + (Double.isNaN(term.sensitivity())
                        ? ""
                        : " (" + Print.decimal(term.sensitivity(), 2) + ")"))
        .orElse("");
  }
}
