package org.plumbline.reduction.result;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plumbline.model.Row;
import org.plumbline.model.book.Fault;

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
    List<Link> links,
    Map<String, Estimate> personalEquations,
    List<Residual> residuals,
    List<Loop> loops,
    Covariance covariance,
    Fit fit,
    List<Fault> faults) {

  /**
   * Two stations in the book's order: their difference, then the transmission time if estimated.
   */
  public record Link(String from, String to, List<Estimate> estimates) {
    public String id() {
      return from + "/" + to;
    }
  }

  /** An observation, and observed minus adjusted, in seconds. */
  public record Residual(
      Row source, String label, double observed, double residual, double sigma) {}

  /** A closed loop, or a chain between two fixed stations; the misclosure is in seconds. */
  public record Loop(List<String> stations, double misclosure) {}
}
