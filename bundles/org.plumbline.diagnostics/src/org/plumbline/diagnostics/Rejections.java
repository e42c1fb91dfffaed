package org.plumbline.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.RowReference;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.testing.Decision;

/** Warns where leaving rows out takes away much of what a result rests on. */
public final class Rejections {
  private Rejections() {}

  /** For each night that would lose half of a method's rows, or all its rows in one face. */
  public static List<Fault> doubts(Results results, List<Decision> decisions) {
    Set<RowReference> lost =
        decisions.stream().flatMap(one -> one.rowsToReject().stream()).collect(Collectors.toSet());
    var faults = new ArrayList<Fault>();
    for (NightResult night : lost.isEmpty() ? List.<NightResult>of() : results.nights()) {
      NightInput input = night.input();
      input.rows().stream()
          .filter(RowInput::isUsed)
          .collect(
              Collectors.groupingBy(
                  row -> input.sets().get(row.set()).methodName(),
                  TreeMap::new,
                  Collectors.toList()))
          .forEach(
              (method, rows) -> {
                List<RowInput> kept =
                    rows.stream().filter(row -> !lost.contains(row.source())).toList();
                boolean face =
                    rows.stream().mapToInt(RowInput::face).distinct().count()
                        > kept.stream().mapToInt(RowInput::face).distinct().count();
                if (face || 2 * kept.size() <= rows.size()) {
                  faults.add(
                      Fault.warning(
                              FaultCode.REJECTION_LARGE,
                              "Of its "
                                  + rows.size()
                                  + " rows of the method "
                                  + method
                                  + ", "
                                  + (rows.size() - kept.size())
                                  + " are left out"
                                  + (face ? ", among them all rows in one face" : "")
                                  + ". The rows that remain may be the wrong ones. Look for a mistake that is common to either group.")
                          .at(input.source()));
                }
              });
    }
    return faults;
  }
}
