package org.plumbline.astro.store;

import static java.lang.Math.hypot;
import static java.lang.Math.sqrt;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import org.plumbline.astro.catalogue.Tycho;
import org.plumbline.astro.place.CatalogueStar;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.notation.NotationException;
import org.plumbline.core.notation.Numbers;

/** Reads tyc2.dat or one of its twenty parts: CDS catalogue I/259. */
final class TychoRows {
  private static final Pattern ROW = Pattern.compile("\\d{4} \\d{5} \\d\\|[ PX]\\|.*");
  private static final int CELLS = 32;

  private TychoRows() {}

  static boolean begins(String line) {
    return ROW.matcher(line).matches();
  }

  static void read(String name, BufferedReader reader, Consumer<ZoneStar> stars)
      throws IOException {
    int count = 0;
    for (String line = reader.readLine(); line != null; line = reader.readLine()) {
      count++;
      try {
        if (!line.isBlank()) {
          stars.accept(star(line));
        }
      } catch (NotationException e) {
        throw new FileFault(
            FaultCode.FILE_DAMAGED,
            name
                + ":"
                + count
                + ": "
                + e.problem()
                + " This is no whole Tycho-2 file: fetch it again.",
            e);
      }
    }
  }

  private static ZoneStar star(String line) {
    String[] cells = line.split("\\|", -1);
    if (cells.length != CELLS || !begins(line)) {
      throw new NotationException(line.strip(), "is not a row of " + CELLS + " columns.", "");
    }
    IntToDoubleFunction cell = index -> Numbers.parse(cells[index].strip());
    long number =
        Survey.tychoNumber(
            Long.parseLong(line, 0, 4, 10), Long.parseLong(line, 5, 10, 10), line.charAt(11) - '0');
    String hip = cells[23].replaceAll("\\D", "");
    int hipparcos = hip.isEmpty() ? 0 : (int) Numbers.parse(hip);
    // Johnson's V by the catalogue's approximation, or the one magnitude that is given.
    double green = cell.applyAsDouble(cells[19].isBlank() ? 17 : 19);
    double magnitude =
        cells[17].isBlank() ? green : green - 0.09 * (cell.applyAsDouble(17) - green);
    IntToDoubleFunction pair =
        first -> hypot(cell.applyAsDouble(first), cell.applyAsDouble(first + 1)) / sqrt(2);
    if (cells[1].equals("X")) {
      // There is no mean place and no motion: the place is the one observed.
      double epoch = 1990 + (cell.applyAsDouble(26) + cell.applyAsDouble(27)) / 2;
      return ZoneStar.of(
          number,
          hipparcos,
          new double[] {
            cell.applyAsDouble(24), cell.applyAsDouble(25), 0, 0, 0, 0, epoch, magnitude
          },
          new CatalogueStar.Accuracy(pair.applyAsDouble(28), ZoneStar.UNKNOWN_MOTION, epoch));
    }
    double[] values = {
      cell.applyAsDouble(2),
      cell.applyAsDouble(3),
      cell.applyAsDouble(4),
      cell.applyAsDouble(5),
      0,
      0,
      2000,
      magnitude
    };
    return ZoneStar.of(
        number,
        hipparcos,
        values,
        Tycho.accuracy(
            pair.applyAsDouble(6),
            pair.applyAsDouble(8),
            (cell.applyAsDouble(10) + cell.applyAsDouble(11)) / 2,
            hypot(values[2], values[3])));
  }
}
