package org.plumbline.reduction.result;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/** A covariance matrix, in the units of the results table, with the names of its rows. */
public record Covariance(List<String> names, IntFunction<double[]> rows) {
  public static final Covariance EMPTY = of(List.of());

  /** Of estimates by their names, each in a unit of its own. The rows are made when asked for. */
  public static Covariance of(
      List<String> names, List<Estimate> estimates, ToDoubleFunction<Estimate> unit) {
    return new Covariance(
        List.copyOf(names),
        row -> {
          Estimate first = estimates.get(row);
          return estimates.stream()
              .mapToDouble(
                  other ->
                      first.errors().covariance(other.errors())
                          / unit.applyAsDouble(first)
                          / unit.applyAsDouble(other))
              .toArray();
        });
  }

  public static Covariance of(List<Estimate> estimates) {
    return of(
        estimates.stream().map(Estimate::key).toList(),
        estimates,
        estimate -> estimate.unit().size());
  }
}
