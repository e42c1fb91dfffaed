package org.plumbline.report.section;

import static java.lang.Math.abs;

import java.util.Comparator;
import java.util.List;
import org.plumbline.analysis.Change;
import org.plumbline.core.notation.Print;
import org.plumbline.core.notation.Words;
import org.plumbline.method.Unit;
import org.plumbline.report.document.Document;

/** What changed between two reductions, the largest change first. */
public final class ChangeSheet {
  private ChangeSheet() {}

  public static Document of(String first, String second, List<Change> changes) {
    var document = new Document("Changes from " + first + " to " + second);
    List<Change> common = changes.stream().filter(Change::isInBoth).toList();
    List<Change> moved =
        common.stream()
            .filter(change -> change.difference() != 0)
            .sorted(Comparator.comparingDouble(change -> -abs(change.ratio())))
            .toList();
    document.paragraph(
        "Of "
            + Words.count(common.size(), "result")
            + " in both, "
            + moved.size()
            + " changed."
            + (moved.isEmpty()
                ? ""
                : " A change's standard deviation is that of two independent epochs; between reductions of the same observations, even a fraction of it has a cause."));
    document.table(
        "", "Scope|Of|Quantity|>Change|>σ|>In σ", moved.stream().map(ChangeSheet::cells));
    document.table(
        "In one only",
        "Scope|Of|Quantity|Only in",
        changes.stream()
            .filter(change -> !change.isInBoth())
            .map(
                change ->
                    List.of(
                        change.scope(),
                        change.id(),
                        change.quantity(),
                        Double.isNaN(change.after()) ? first : second)));
    return document;
  }

  private static List<String> cells(Change change) {
    double factor = change.isAngle() ? 3600 : 1;
    String unit =
        change.isAngle() || change.unit().equals(Unit.ARCSECONDS.symbol())
            ? "″"
            : " " + change.unit();
    int decimals = change.sigma() > 0 ? Print.decimalsFor(change.sigma() * factor, 4) + 1 : 4;
    return List.of(
        change.scope(),
        change.id(),
        change.quantity(),
        Print.signed(change.difference() * factor, decimals) + unit,
        change.sigma() > 0 ? "±" + Print.decimal(change.sigma() * factor, decimals) + unit : "none",
        Double.isFinite(change.ratio()) ? Print.signed(change.ratio(), 2) : "∞");
  }
}
