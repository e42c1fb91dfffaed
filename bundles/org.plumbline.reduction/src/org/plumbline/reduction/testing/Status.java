package org.plumbline.reduction.testing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.core.fault.RowReference;

/** What became of an observation. */
public enum Status {
  USED,
  /** It fails its test, and is still used. */
  SUSPECT,
  /** As a gross error. */
  LEFT_OUT,
  /** By the book. */
  EXCLUDED;

  /** Of each row that some decisions are about, or name as a rival. */
  public static Map<RowReference, Status> byRow(List<Decision> decisions) {
    Map<RowReference, Status> rows = new HashMap<>();
    for (Decision decision : decisions) {
      Stream.concat(
              Stream.of(decision.subject()),
              decision.rivals().stream().map(Decision.Rival::subject))
          .flatMap(subject -> subject.rows().stream())
          .forEach(
              row ->
                  rows.merge(
                      row,
                      decision.isLeftOut() ? LEFT_OUT : SUSPECT,
                      (first, second) -> first == LEFT_OUT ? first : second));
    }
    return rows;
  }
}
