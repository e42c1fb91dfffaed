package org.plumbline.reduction.network;

import static org.plumbline.method.Angles.SECOND;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.reduction.adjust.Blunder;
import org.plumbline.reduction.adjust.Covariance;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.adjust.Fit;
import org.plumbline.reduction.adjust.TestedRow;

/**
 * The adjusted longitudes.
 *
 * @param longitudes by station, in the book's order; a fixed one has no error unless the book says
 *     so
 * @param floating stations whose longitude rests on approximate values alone
 * @param residuals of the signals and differences
 * @param nights the tests of the longitudes from UTC clocks, and of the clocks behind signals
 * @param nightError common to a night in time, on the sky
 */
public record NetworkResult(
    Map<String, Estimate> longitudes,
    Set<String> floating,
    List<Difference> links,
    Map<String, Estimate> personalEquations,
    List<TestedRow> residuals,
    List<TestedRow> nights,
    List<Loop> loops,
    Fit fit,
    double nightError,
    List<Blunder> blunders,
    List<Fault> faults) {
  /** Stands for an observer or an instrument that the book does not name. */
  public static final String UNNAMED = "(unnamed)";

  /**
   * Two stations in the book's order: their difference, then the transmission time if estimated.
   */
  public record Difference(String from, String to, List<Estimate> estimates) {
    public String id() {
      return from + "/" + to;
    }
  }

  /** A closed loop, or a chain between two fixed stations; the misclosure is in seconds. */
  public record Loop(List<String> stations, double misclosure) {}

  /** Whether it has more to show than the stations' own longitudes. */
  public boolean isNetwork() {
    return !residuals.isEmpty() || !personalEquations.isEmpty();
  }

  /** Of the longitudes, in s². */
  public Covariance covariance() {
    return Covariance.of(
        List.copyOf(longitudes.keySet()), List.copyOf(longitudes.values()), any -> SECOND);
  }

  NetworkResult with(Fault fault) {
    return new NetworkResult(
        longitudes,
        floating,
        links,
        personalEquations,
        residuals,
        nights,
        loops,
        fit,
        nightError,
        blunders,
        Stream.concat(faults.stream(), Stream.of(fault)).toList());
  }
}
