package org.plumbline.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plumbline.core.notation.Numbers;

/** Writes rows as delimited text, so that no spreadsheet runs a cell. */
final class CsvRows {
  /** A signed number or angle, which a spreadsheet cannot take for a call. */
  private static final Pattern SIGNED_VALUE =
      Pattern.compile("[-+][0-9 .,:°'′\"″hdms]+([eE][-+]?\\d+)?[NSEW]?");

  private CsvRows() {}

  static void write(Stream<List<String>> rows, char delimiter, Writer writer) throws IOException {
    CsvWriter csv =
        CsvWriter.builder()
            .fieldSeparator(delimiter)
            .lineDelimiter(LineDelimiter.LF)
            .bufferSize(0)
            .build(writer);
    try {
      rows.forEachOrdered(
          row -> {
            String[] cells = new String[row.size()];
            for (int i = 0; i < cells.length; i++) {
              cells[i] = isFormula(row.get(i)) ? "'" + row.get(i) : row.get(i);
            }
            if (!joined(cells, delimiter, writer)) {
              csv.writeRecord(cells);
            }
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    csv.flush();
  }

  /**
   * Writes a row that needs no quotation marks, which is several times as fast as the library;
   * false for any other.
   */
  private static boolean joined(String[] cells, char delimiter, Writer writer) {
    String line = String.join(String.valueOf(delimiter), cells);
    int found = 1;
    for (byte sign : line.getBytes(StandardCharsets.ISO_8859_1)) {
      if (sign == delimiter) {
        found++;
      } else if (sign >= 0 && sign <= '#' && sign != ' ') {
        return false;
      }
    }
    if (cells.length < 2 || found != cells.length) {
      return false;
    }
    try {
      writer.write(line);
      writer.write('\n');
      return true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether a spreadsheet would run the cell. Such a cell is written behind an apostrophe. */
  private static boolean isFormula(String cell) {
    int start = 0;
    while (start < cell.length() && cell.charAt(start) == '\'') {
      start++;
    }
    return start < cell.length()
        && "=+-@".indexOf(cell.charAt(start)) >= 0
        && (start > 0
            || !isNegativeNumber(cell)
                && !Numbers.isDecimal(cell)
                && !SIGNED_VALUE.matcher(cell).matches());
  }

  private static boolean isNegativeNumber(String cell) {
    int at = 1;
    while (at < cell.length()
        && (cell.charAt(at) == '.' || cell.charAt(at) >= '0' && cell.charAt(at) <= '9')) {
      at++;
    }
    return cell.charAt(0) == '-' && at > 1 && at == cell.length();
  }

  static String unguard(String cell) {
    return cell.startsWith("'") && isFormula(cell) ? cell.substring(1) : cell;
  }
}
