package org.plumbline.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.plumbline.model.ModelFactory;
import org.plumbline.model.ModelPackage;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.ObservationSet;
import org.plumbline.model.Row;
import org.plumbline.model.Star;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Changes;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;

/**
 * Puts the table of the observations into a campaign. Its rows come by the million, and most name
 * the night, set and star of the row above.
 */
final class PointingImport {
  /** What the import does for a row that names something new. */
  interface Links {
    Night night(RawTable.Line line, int column);

    void write(Row row, Field field, String text);
  }

  /**
   * A row of the campaign, and the lines behind it that were left out: from one index up to
   * another.
   */
  record Run(Observation head, int from, int to) {}

  private final List<RawTable.Line> lines;
  private final List<Field> fields;
  private final int nightColumn;

  /**
   * The columns that are stored as they stand, and those that are names or extras, in the order of
   * their writing.
   */
  private final int[] plain;

  private final int[] linked;

  /** Those, and the night. */
  private final int[] naming;

  /** By the text of the cell. */
  private final Map<String, Star> stars = new HashMap<>();

  private final Map<Night, List<Run>> leftOut = new HashMap<>();

  PointingImport(RawTable raw, List<Field> fields, int[] order) {
    lines = raw.rows();
    this.fields = fields;
    IntPredicate isPlain =
        i -> fields.get(i).feature() instanceof EAttribute && fields.get(i) != Fields.METHOD;
    nightColumn = fields.indexOf(Fields.OBSERVATION_NIGHT);
    plain = IntStream.range(0, fields.size()).filter(isPlain).toArray();
    linked = Arrays.stream(order).filter(isPlain.negate()).filter(i -> i != nightColumn).toArray();
    naming = IntStream.concat(Arrays.stream(linked), IntStream.of(nightColumn)).toArray();
  }

  /**
   * If lean, a row that names nothing new is left out of the campaign, and only {@link #pointings}
   * has it.
   */
  void into(Changes changes, Links links, boolean lean) {
    int[] heads =
        IntStream.range(0, lines.size()).parallel().filter(i -> i == 0 || !isAlike(i)).toArray();
    IntStream wanted = lean ? Arrays.stream(heads) : IntStream.range(0, lines.size());
    Observation[] made =
        wanted.parallel().mapToObj(i -> filled(lines.get(i))).toArray(Observation[]::new);
    Observation above = null;
    for (int run = 0; run < heads.length; run++) {
      int end = run + 1 < heads.length ? heads[run + 1] : lines.size();
      Night night = links.night(lines.get(heads[run]), nightColumn);
      for (int at = heads[run]; at < end; at++) {
        boolean follows = at > heads[run] && Cells.extras(above).isEmpty();
        if (follows && lean) {
          leftOut.computeIfAbsent(night, any -> new ArrayList<>()).add(new Run(above, at, end));
          break;
        }
        Observation row = !lean ? made[at] : at == heads[run] ? made[run] : filled(lines.get(at));
        changes.add(
            night,
            ModelPackage.Literals.NIGHT__OBSERVATIONS,
            -1,
            follows ? namedLike(above, row) : row);
        if (!follows) {
          link(row, at, above, changes, links);
        }
        above = row;
      }
    }
  }

  private void link(Observation row, int index, Observation above, Changes changes, Links links) {
    RawTable.Line line = lines.get(index);
    boolean follows =
        above != null && above.eContainer() == row.eContainer() && Cells.extras(above).isEmpty();
    RawTable.Line before = follows ? lines.get(index - 1) : null;
    ObservationSet set = above == null ? null : above.getSet();
    for (int i : linked) {
      boolean repeats = before != null && line.cell(i).equals(before.cell(i));
      if (repeats && fields.get(i) == Fields.SET) {
        changes.set(row, Fields.SET.feature(), set);
      } else if (fields.get(i) == Fields.OBSERVATION_STAR && stars.containsKey(line.cell(i))) {
        changes.set(row, Fields.OBSERVATION_STAR.feature(), stars.get(line.cell(i)));
      } else if (!line.cell(i).isEmpty()
          && !(repeats
              && fields.get(i) == Fields.METHOD
              && row.getSet() != null
              && row.getSet() == set)) {
        links.write(row, fields.get(i), line.cell(i));
        if (fields.get(i) == Fields.OBSERVATION_STAR) {
          stars.put(line.cell(i), row.getStar());
        }
      }
    }
  }

  /**
   * All rows of a night, in their order; those that were left out are made anew, and are in no
   * campaign.
   */
  List<Observation> pointings(Night night) {
    List<Run> runs = leftOut.getOrDefault(night, List.of());
    var rows = new ArrayList<Observation>();
    int next = 0;
    for (Observation row : night.getObservations()) {
      rows.add(row);
      if (next < runs.size() && runs.get(next).head() == row) {
        for (int at = runs.get(next).from(); at < runs.get(next).to(); at++) {
          rows.add(namedLike(row, filled(lines.get(at), UnaryOperator.identity())));
        }
        next++;
      }
    }
    return rows;
  }

  /** Whether a line names just what the one above does. */
  private boolean isAlike(int index) {
    return lines instanceof PlainLines plainLines
        ? plainLines.repeats(index, naming)
        : lines.get(index).repeats(lines.get(index - 1), naming);
  }

  private static Observation namedLike(Observation above, Observation row) {
    row.setSet(above.getSet());
    row.setStar(above.getStar());
    row.setMark(above.getMark());
    row.setWire(above.getWire());
    return row;
  }

  private Observation filled(RawTable.Line line) {
    return filled(line, BookEditor::storable);
  }

  /** A row that is never saved may hold what XML cannot. */
  private Observation filled(RawTable.Line line, UnaryOperator<String> stored) {
    Observation row = ModelFactory.eINSTANCE.createObservation();
    row.setFile(line.file());
    row.setLine(line.number());
    for (int i : plain) {
      String text = line.cell(i).isEmpty() ? "" : stored.apply(line.cell(i));
      if (!text.isEmpty()) {
        row.eSet(fields.get(i).feature(), text);
      }
    }
    return row;
  }
}
