package org.plumbline.ui.navigator;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.notation.Words;
import org.plumbline.model.Campaign;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.ObservationSet;
import org.plumbline.model.Row;
import org.plumbline.model.Station;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.edit.RowOperations;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.session.Session;

/** Adds and deletes rows as a user asks for it. */
public final class RowEdits {
  private RowEdits() {}

  /** A new night is at the station in focus. */
  public static void add(Session session, BookTable table) {
    Station station =
        session.focus() instanceof Station own
            ? own
            : session
                .night()
                .map(Night::getStation)
                .orElse(session.campaign().getStations().stream().findFirst().orElse(null));
    session.editAndReveal(
        "Add " + Words.capital(table.noun()),
        rows -> table == BookTable.NIGHTS ? rows.addNight(station) : rows.add(table));
  }

  /** Names what refers to the rows, and deletes them if the user agrees. */
  public static void delete(Session session, List<? extends Row> rows) {
    Map<String, Set<Row>> effects = new TreeMap<>();
    rows.stream()
        .filter(row -> !(row instanceof Observation))
        .forEach(row -> collect(session.campaign(), row, effects));
    String what =
        rows.size() == 1
            ? "the " + RowLabels.noun(rows.get(0)) + " “" + RowLabels.text(rows.get(0)) + "”"
            : Words.count(rows.size(), "row");
    String consequences =
        effects.entrySet().stream()
            .map(
                effect ->
                    "\n"
                        + effect.getKey()
                        + " ("
                        + effect.getValue().size()
                        + "): "
                        + Words.list(
                            effect.getValue().stream()
                                .map(
                                    row ->
                                        (row instanceof ObservationSet
                                                ? RowLabels.text(row.eContainer()) + "/"
                                                : "")
                                            + RowLabels.text(row).strip())
                                .toList()))
            .collect(Collectors.joining("\n", effects.isEmpty() ? "" : "\n", ""));
    if (!rows.isEmpty()
        && (effects.isEmpty()
            || Dialogs.confirm("Delete", "Delete " + what + "?" + consequences, "Delete"))) {
      session.edit("Delete", editor -> rows.forEach(new RowOperations(editor)::delete));
    }
  }

  private static void collect(Campaign campaign, Row row, Map<String, Set<Row>> effects) {
    List<? extends Row> contents = row instanceof Night night ? night.getSets() : List.of();
    Stream.concat(contents.stream(), RowOperations.referrers(campaign, row).stream())
        .forEach(
            referrer -> {
              boolean goes = RowOperations.goesWith(referrer, row);
              effects
                  .computeIfAbsent(
                      Words.capital(RowLabels.noun(referrer))
                          + (goes ? "s that go with it" : "s that refer to it, and stay"),
                      any -> new LinkedHashSet<>())
                  .add(referrer);
              if (goes && referrer instanceof Night) {
                collect(campaign, referrer, effects);
              }
            });
  }
}
