package org.plumbline.reduction.network;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.RowReference;
import org.plumbline.reduction.adjust.Covariance;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.adjust.Fit;

/**
 * The adjusted longitude network.
 *
 * @param longitudes by station; fixed stations have no error
 * @param floating stations whose longitude rests on approximate values alone
 * @param covariance of the longitudes, in s²
 */
public record NetworkResult(
    Map<String, Estimate> longitudes,
    Set<String> floating,
    List<Difference> links,
    Map<String, Estimate> personalEquations,
    List<Observed> residuals,
    List<Loop> loops,
    Covariance covariance,
    Fit fit,
    List<Fault> faults) {

  static NetworkResult empty(List<Fault> faults) {
    return new NetworkResult(
        Map.of(),
        Set.of(),
        List.of(),
        Map.of(),
        List.of(),
        List.of(),
        Covariance.EMPTY,
        Fit.NONE,
        List.copyOf(faults));
  }

  /**
   * Two stations in the book's order: their difference, then the transmission time if estimated.
   */
  public record Difference(String from, String to, List<Estimate> estimates) {
    public String id() {
      return from + "/" + to;
    }
  }

  /** An observation, and observed minus adjusted, in seconds. */
  public record Observed(
      RowReference source, String label, double observed, double residual, double sigma) {}

  /** A closed loop, or a chain between two fixed stations; the misclosure is in seconds. */
  public record Loop(List<String> stations, double misclosure) {}
}
