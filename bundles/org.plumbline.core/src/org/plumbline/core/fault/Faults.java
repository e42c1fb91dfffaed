package org.plumbline.core.fault;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.plumbline.core.notation.Words;

/** Puts faults in order for a reader. */
public final class Faults {
  /** More notes of one kind than this hide the rest of the list. */
  private static final int MOST_NOTES = 20;

  private static final int MOST_NAMED = 3;

  private Faults() {}

  /** Errors first, each of them; a warning or note that many rows share stands once. */
  public static List<Fault> condense(List<Fault> faults) {
    Map<FaultCode, Long> notes =
        faults.stream()
            .filter(Fault::isNote)
            .collect(
                Collectors.groupingBy(
                    Fault::code,
                    Collectors.mapping(
                        Fault::message,
                        Collectors.collectingAndThen(
                            Collectors.toSet(), messages -> (long) messages.size()))));
    Map<Object, List<Fault>> groups = new LinkedHashMap<>();
    for (Fault fault : faults) {
      boolean many = fault.isNote() && notes.get(fault.code()) > MOST_NOTES;
      Object key =
          fault.isError()
              ? fault
              : List.of(fault.severity(), fault.code(), many ? "" : fault.message());
      groups.computeIfAbsent(key, any -> new ArrayList<>()).add(fault);
    }
    return groups.values().stream()
        .map(Faults::asOne)
        .sorted(Comparator.comparing(Fault::severity))
        .toList();
  }

  private static Fault asOne(List<Fault> group) {
    Fault first = group.get(0);
    List<Fault> others = group.subList(1, group.size());
    if (first.isError() || others.isEmpty()) {
      return first;
    }
    List<String> subjects = others.stream().map(fault -> fault.row().subject()).distinct().toList();
    boolean named =
        first.row().exists()
            && subjects.size() <= MOST_NAMED
            && !subjects.contains(first.row().subject());
    return first.and(
        named
            ? "(Likewise for " + String.join(", ", subjects) + ".)"
            : "(Likewise in " + Words.count(others.size(), "other place") + ".)");
  }
}
