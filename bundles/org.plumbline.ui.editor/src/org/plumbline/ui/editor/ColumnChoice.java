package org.plumbline.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Row;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.snapshot.AddedFields;
import org.plumbline.ui.session.Sessions;

/** Which of its columns a table shows: those in use, the usual ones and the user's choice. */
final class ColumnChoice {
  /** Which columns are in use is judged from so many rows, evenly spread. */
  private static final int SAMPLE = 5000;

  private final TableSource source;
  private final Map<String, Boolean> chosen = new HashMap<>();

  ColumnChoice(TableSource source) {
    this.source = source;
  }

  List<Field> available() {
    return AddedFields.fields(Sessions.extensions().methods(), source.table());
  }

  void choose(Field field, boolean visible) {
    chosen.put(field.name(), visible);
  }

  List<Field> shown(List<Row> rows) {
    List<Field> available = available();
    List<Field> used = used(rows);
    Set<String> usedNames = used.stream().map(Field::name).collect(Collectors.toSet());
    Set<String> usual = usualNames(rows, used);
    boolean severalNights = !source.canAdd();
    Stream<Field> unknown =
        used.stream()
            .filter(
                field -> available.stream().noneMatch(known -> known.name().equals(field.name())));
    return Stream.concat(available.stream(), unknown)
        .filter(
            field ->
                field == Fields.OBSERVATION_NIGHT
                    ? severalNights
                    : usedNames.contains(field.name())
                        || chosen.getOrDefault(field.name(), usual.contains(field.name())))
        .toList();
  }

  private List<Field> used(List<Row> rows) {
    int stride = Math.max(1, rows.size() / SAMPLE);
    return Cells.used(
        source.table(),
        IntStream.range(0, rows.size() / stride).mapToObj(i -> rows.get(i * stride)).toList());
  }

  /** Of a pair like offset_arcsec and offset_s, the one in use stands for both. */
  private Set<String> usualNames(List<Row> rows, List<Field> used) {
    Set<String> stems =
        Stream.concat(
                used.stream(),
                available().stream().filter(field -> chosen.getOrDefault(field.name(), false)))
            .map(Field::stem)
            .collect(Collectors.toSet());
    return source.usualFields(rows).stream()
        .filter(field -> !stems.contains(field.stem()))
        .map(Field::name)
        .collect(Collectors.toSet());
  }
}
