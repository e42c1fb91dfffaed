package org.plumbline.reduction.adjust;

import java.util.List;
import org.plumbline.core.fault.RowReference;

/**
 * A night, signal or difference, with its test. Angles and times are radians.
 *
 * @param label which quantity of a night, or between which stations
 * @param sigma the mean error by which it is weighted
 */
public record TestedRow(
    Blunder.Kind kind,
    RowReference source,
    String label,
    double observed,
    double sigma,
    Tested tested) {
  /** The blunders of an estimation, whose first measurements these rows are. */
  public static List<Blunder> blunders(Estimation estimation, List<TestedRow> rows) {
    return estimation.outliers().stream()
        .map(
            outlier -> {
              Snooping.Finding finding = outlier.finding();
              TestedRow row = rows.get(finding.index());
              List<RowReference> rivals =
                  finding.rivals().stream()
                      .map(rival -> rows.get(rival.index()).source())
                      .filter(other -> !other.equals(row.source()))
                      .distinct()
                      .toList();
              return new Blunder(
                  row.kind(),
                  row.source(),
                  List.of(row.source()),
                  row.label(),
                  finding.size(),
                  finding.sigma(),
                  row.slip(finding.size(), finding.sigma()),
                  rivals,
                  outlier.isLeftOut());
            })
        .toList();
  }

  private String slip(double size, double sigma) {
    if (kind == Blunder.Kind.NIGHT) {
      return label.equals(Estimate.LONGITUDE) ? ClockSlips.ofLongitude(size, sigma) : "";
    } else if (kind == Blunder.Kind.CLOCK) {
      return ClockSlips.ofTie(size, sigma, 0);
    }
    return ClockSlips.ofTie(size, sigma, observed);
  }
}
