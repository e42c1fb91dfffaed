package org.plumbline.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.plumbline.astro.notation.Words;
import org.plumbline.model.book.Fault;

/** Puts faults in order for a reader. */
public final class Remarks {
  private Remarks() {}

  /** Errors first, each of them; a warning or note that many rows share stands once. */
  public static List<Fault> condense(List<Fault> faults) {
    Map<List<Object>, List<Fault>> groups = new LinkedHashMap<>();
    faults.forEach(
        fault ->
            groups
                .computeIfAbsent(
                    fault.isError() ? List.of(fault) : List.of(fault.severity(), fault.message()),
                    any -> new ArrayList<>())
                .add(fault));
    return groups.values().stream()
        .map(
            group -> {
              Fault first = group.get(0);
              int others = first.isError() ? 0 : group.size() - 1;
              return others == 0
                  ? first
                  : new Fault(
                      first.severity(),
                      first.row(),
                      first.column(),
                      first.place(),
                      first.message()
                          + " (Likewise "
                          + (others <= 3 && first.row() != null
                              ? "for "
                                  + group.stream()
                                      .skip(1)
                                      .map(Fault::subject)
                                      .collect(Collectors.joining(", "))
                              : "in " + Words.count(others, "other place"))
                          + ".)");
            })
        .sorted(Comparator.comparing(Fault::severity))
        .toList();
  }
}
