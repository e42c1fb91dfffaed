package org.plumbline.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.plumbline.core.notation.ClockReading;
import org.plumbline.core.notation.Print;
import org.plumbline.fixtures.Books;
import org.plumbline.model.Campaign;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;

/**
 * A place for a gross error: one column, in the group of rows round one pointing.
 *
 * @param line of that pointing in observations.csv
 * @param scale of its sizes, with their sign, so that different places try different ones
 */
record GrossError(NoisyBook book, String column, Group group, int line, double scale) {
  /** About the screw value of the simulated micrometers. */
  private static final double ARCSECONDS_PER_REVOLUTION = 40;

  /** The rows that share an error. */
  enum Group {
    POINTING,
    STAR,
    SET,
    NIGHT;

    List<Observation> around(Observation chosen) {
      return ((Night) chosen.eContainer())
          .getObservations().stream()
              .filter(
                  row ->
                      switch (this) {
                        case POINTING -> row == chosen;
                        case STAR ->
                            row.getSet() == chosen.getSet() && row.getStar() == chosen.getStar();
                        case SET -> row.getSet() == chosen.getSet();
                        case NIGHT -> true;
                      })
              .toList();
    }
  }

  /** One for each book, column and group. Only other nights can check a night. */
  static List<GrossError> drawn(long seed) {
    var random = new Random(new Random(seed).nextLong());
    var all = new ArrayList<GrossError>();
    for (NoisyBook book : NoisyBook.values()) {
      Campaign campaign = book.open();
      for (String column : book.columns()) {
        for (Group group : Group.values()) {
          if (group != Group.NIGHT || campaign.getNights().size() > 2) {
            int line = 2 + random.nextInt(rows(campaign).size());
            double scale = Math.rint(100 * Math.pow(3, random.nextDouble() - 0.5)) / 100;
            all.add(
                new GrossError(book, column, group, line, random.nextBoolean() ? scale : -scale));
          }
        }
      }
    }
    return all;
  }

  /** In arcseconds: closely where an error begins to show, and then on to degrees. */
  double[] sizes() {
    return DoubleStream.of(1, 3, 9, 27, 240, 7200).map(size -> size * scale).toArray();
  }

  static List<Observation> rows(Campaign campaign) {
    return campaign.getNights().stream()
        .flatMap(night -> night.getObservations().stream())
        .toList();
  }

  /** The book with an error of this size. */
  Campaign spoil(double arcseconds) {
    Campaign campaign = book.open();
    BookEditor editor = Books.editor(campaign);
    group.around(rows(campaign).get(line - 2)).forEach(row -> add(editor, row, column, arcseconds));
    return campaign;
  }

  /** Adds an angle to a cell, in the unit of its column. A blank cell stays blank. */
  static void add(BookEditor editor, Observation row, String column, double arcseconds) {
    Field field = BookTable.OBSERVATIONS.field(column);
    String text = Cells.text(row, field);
    if (text.isEmpty()) {
      return;
    }
    editor.set(
        row,
        field,
        switch (column) {
          case "time" -> later(ClockReading.parse(text), arcseconds / 15);
          case "zenith_deg", "direction_deg" ->
              Print.decimal((Double.parseDouble(text) + arcseconds / 3600 + 360) % 360, 7);
          case "micrometer_rev" ->
              Print.decimal(Double.parseDouble(text) + arcseconds / ARCSECONDS_PER_REVOLUTION, 5);
          default -> Print.decimal(Double.parseDouble(text) + arcseconds, 3);
        });
  }

  private static String later(ClockReading reading, double seconds) {
    return reading.isDated()
        ? Print.timestamp(reading.day(), reading.seconds() + seconds, 5)
        : Print.clock((reading.seconds() + seconds + 86400) % 86400, 5);
  }
}
