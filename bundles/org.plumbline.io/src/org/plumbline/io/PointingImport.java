package org.plumbline.io;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.plumbline.model.ModelFactory;
import org.plumbline.model.ModelPackage;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.Row;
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
  /** Finds the night that a line names in a column, which is −1 if the table has none. */
  interface NightFinder {
    Night night(RawTable.Line line, int column);
  }

  /** Writes a cell that is a name or an extra. */
  interface CellWriter {
    void write(Row row, Field field, String text);
  }

  private final List<Field> fields;
  private final NightFinder nights;
  private final CellWriter writer;
  private final int nightColumn;

  /** The columns that are stored as they stand. */
  private final int[] plain;

  /** The columns that are names or extras, in the order of their writing; without the night. */
  private final int[] linked;

  PointingImport(List<Field> fields, int[] order, NightFinder nights, CellWriter writer) {
    this.fields = fields;
    this.nights = nights;
    this.writer = writer;
    nightColumn = fields.indexOf(Fields.OBSERVATION_NIGHT);
    IntPredicate isPlain =
        i -> fields.get(i).feature() instanceof EAttribute && fields.get(i) != Fields.METHOD;
    plain = IntStream.range(0, fields.size()).filter(isPlain).toArray();
    linked = Arrays.stream(order).filter(isPlain.negate()).filter(i -> i != nightColumn).toArray();
  }

  /** Adds a row for each line to the night that the line names. */
  void add(List<RawTable.Line> lines, Changes changes) {
    Observation[] rows = lines.parallelStream().map(this::filled).toArray(Observation[]::new);
    Night night = null;
    for (int i = 0; i < rows.length; i++) {
      RawTable.Line line = lines.get(i);
      RawTable.Line above = lines.get(Math.max(0, i - 1));
      boolean sameNight = i > 0 && line.cell(nightColumn).equals(above.cell(nightColumn));
      night = sameNight ? night : nights.night(line, nightColumn);
      changes.add(night, ModelPackage.Literals.NIGHT__OBSERVATIONS, -1, rows[i]);
      for (int column : linked) {
        String text = line.cell(column);
        boolean repeated = sameNight && text.equals(above.cell(column));
        if (!text.isEmpty() && !(repeated && takeOver(rows[i - 1], rows[i], fields.get(column)))) {
          writer.write(rows[i], fields.get(column), text);
        }
      }
    }
  }

  /** Gives a row what the same text meant in the row above; false if it must be written anew. */
  private static boolean takeOver(Observation above, Observation row, Field field) {
    if (field == Fields.SET) {
      row.setSet(above.getSet());
    } else if (field == Fields.OBSERVATION_STAR) {
      row.setStar(above.getStar());
    } else {
      // A method that contradicts its set, or has none, is among the extras.
      return field == Fields.METHOD
          && row.getSet() == above.getSet()
          && Cells.extras(above).isEmpty();
    }
    return true;
  }

  private Observation filled(RawTable.Line line) {
    Observation row = ModelFactory.eINSTANCE.createObservation();
    row.setFile(line.file());
    row.setLine(line.number());
    for (int column : plain) {
      String text = BookEditor.storable(line.cell(column));
      if (!text.isEmpty()) {
        row.eSet(fields.get(column).feature(), text);
      }
    }
    return row;
  }
}
