package org.plumbline.method.exchange;

import java.util.List;
import java.util.Optional;

/**
 * What a campaign gives. It never changes, and any thread may read it. Use this interface, and do
 * not implement it: later releases add to it.
 *
 * @since 1.2
 */
public interface Reduction {
  String title();

  /** The results table, unrounded. */
  List<Result> results();

  default Optional<Result> result(String scope, String id, String quantity) {
    return results().stream()
        .filter(
            one ->
                one.scope().equals(scope) && one.id().equals(id) && one.quantity().equals(quantity))
        .findFirst();
  }

  /**
   * For the scope "night" or "station"; for "network", whatever the id, that of the longitudes in
   * seconds of time.
   */
  Optional<CovarianceMatrix> covariance(String scope, String id);

  /** Every error, warning and note. */
  List<Message> messages();

  /** Their names, in the book's order. */
  List<String> nights();

  /** Those of a night's solved sets; empty for an unknown night. */
  List<ReducedPointing> pointings(String night);
}
