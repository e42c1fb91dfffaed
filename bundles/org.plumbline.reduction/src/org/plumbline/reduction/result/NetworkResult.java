package org.plumbline.reduction.result;

import static org.plumbline.method.Angles.SECOND;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.core.fault.RowReference;
import org.plumbline.reduction.equation.Loop;
import org.plumbline.reduction.stochastic.Fit;

/**
 * The adjusted longitudes.
 *
 * @param longitudes by station, in the book's order; a fixed one has no error unless the book says
 *     so
 * @param floating the parts of the network that have no datum, by their stations
 * @param inseparable observers whose personal equations stay in the longitudes
 * @param residuals of the signals and differences
 */
public record NetworkResult(
    Map<String, Estimate> longitudes,
    List<List<String>> floating,
    List<Difference> links,
    Map<String, Estimate> personalEquations,
    List<String> inseparable,
    List<TestedRow> residuals,
    List<Loop> loops,
    Fit fit) {
  /**
   * Two stations in the book's order.
   *
   * @param estimates their difference, and then the transmission time if it is estimated
   * @param oneWay their first signal, if signals went in one direction only
   */
  public record Difference(
      String from, String to, List<Estimate> estimates, Optional<RowReference> oneWay) {
    public String id() {
      return from + "/" + to;
    }
  }

  /** Whether it has more to show than the stations' own longitudes. */
  public boolean isNetwork() {
    return !residuals.isEmpty() || !personalEquations.isEmpty();
  }

  /** Of the longitudes, in s². */
  public Covariance covariance() {
    return Covariance.of(
        List.copyOf(longitudes.keySet()), List.copyOf(longitudes.values()), any -> SECOND);
  }
}
