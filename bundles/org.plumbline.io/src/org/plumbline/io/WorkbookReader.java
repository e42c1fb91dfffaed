package org.plumbline.io;

import static java.lang.Math.abs;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.notation.Days;
import org.plumbline.core.notation.Print;
import org.plumbline.core.notation.Words;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Field;

/**
 * Reads an xlsx workbook, and turns the times and dates that it keeps as numbers back into text.
 */
final class WorkbookReader {
  /** Day 0 of the 1900 system, for days after February 1900, and of the 1904 system, as MJD. */
  private static final int EPOCH_1900 = 15018;

  private static final int EPOCH_1904 = 16480;

  /** The 1900 system counts a 29 February 1900, so the days before it are off by one. */
  private static final int FALSE_LEAP_DAY = 60;

  /** Some 2700 years: a larger number is no date or time, whatever its format. */
  private static final double MOST_DAYS = 1e6;

  /** A clock reading may run on past 24 h, into the night's second day. */
  private static final double LONGEST_CLOCK_DAYS = 2;

  /** A date without a date's format lies after 1908; a smaller number may be a year. */
  private static final double FIRST_BARE_DAY = 3000;

  /** It also lies before 2119; a larger number may be a date typed without separators. */
  private static final double LAST_BARE_DAY = 80000;

  private static final Pattern NO_CODE =
      Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^hms][^]]*]|\\[m[a-z]{2,}]|general");

  private final int epoch;

  private WorkbookReader(int epoch) {
    this.epoch = epoch;
  }

  static List<RawTable> read(Path file) throws IOException {
    WorkbookCheck.check(file);
    var tables = new ArrayList<RawTable>();
    try (var workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
      var reader = new WorkbookReader(workbook.isDate1904() ? EPOCH_1904 : EPOCH_1900);
      for (var sheet : workbook.getSheets().toList()) {
        try (var rows = sheet.openStream()) {
          tables.add(
              reader.table(sheet.getName(), file + "[" + sheet.getName() + "]", rows.iterator()));
        }
      }
    } catch (RuntimeException e) {
      throw new FileFault(
          FaultCode.FILE_DAMAGED,
          file
              + " cannot be read as an xlsx workbook. Save it again from a spreadsheet program, or as CSV.",
          e);
    }
    return tables;
  }

  private RawTable table(String name, String place, Iterator<org.dhatim.fastexcel.reader.Row> rows)
      throws IOException {
    var lines = new ArrayList<RawTable.Line>();
    BookTable table = BookTable.named(name).orElse(BookTable.OBSERVATIONS);
    List<Field.Kind> kinds = List.of();
    int best = 0;
    while (rows.hasNext()) {
      var row = rows.next();
      var cells = new ArrayList<String>();
      for (int i = 0; i < row.getCellCount(); i++) {
        String text = text(row.getCell(i), i < kinds.size() ? kinds.get(i) : Field.Kind.TEXT);
        if (!text.isEmpty()) {
          cells.addAll(Collections.nCopies(i - cells.size(), ""));
          cells.add(text);
        }
      }
      if (cells.size() > Limits.COLUMNS || lines.size() >= Limits.ROWS) {
        throw new FileFault(
            FaultCode.FILE_TOO_LARGE,
            place
                + ":"
                + row.getRowNum()
                + ": past the limit of "
                + Limits.COLUMNS
                + " columns or "
                + Limits.ROWS
                + " rows. Clear the cells beside the table.");
      }
      String[] texts = cells.toArray(String[]::new);
      if (lines.size() < RawTable.LONGEST_TITLE && RawTable.score(name, texts) > best) {
        best = RawTable.score(name, texts);
        kinds = cells.stream().map(header -> table.field(Field.normalise(header)).kind()).toList();
      }
      if (texts.length > 0) {
        lines.add(new RawTable.Line(place, row.getRowNum(), texts));
      }
    }
    return RawTable.of(name, place, lines);
  }

  private String text(Cell cell, Field.Kind kind) {
    if (cell == null || cell.getType() == CellType.EMPTY) {
      return "";
    }
    if (cell.getType() == CellType.FORMULA
        && (cell.getValue() == null || cell.getRawValue() == null)) {
      // A formula that was never computed must not pass as a blank.
      return "=" + cell.getFormula();
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return Words.trim(
          cell.getType() == CellType.ERROR
              ? Objects.requireNonNullElse(cell.getRawValue(), "#ERROR")
              : cell.getText());
    }
    String code =
        NO_CODE
            .matcher(
                Objects.requireNonNullElse(cell.getDataFormatString(), "").toLowerCase(Locale.ROOT))
            .replaceAll("");
    return numberText(number, code, kind);
  }

  /** A number as the time, date, angle or plain number that its format code and column suggest. */
  private String numberText(BigDecimal number, String code, Field.Kind kind) {
    double value = number.doubleValue();
    boolean dated = code.contains("y") || code.contains("d");
    boolean timed = code.contains("h") || code.contains("s");
    boolean clock = kind == Field.Kind.CLOCK || kind == Field.Kind.HOURS;
    if (abs(value) > MOST_DAYS) {
      return Print.exact(value);
    } else if (clock && value >= 0 && (value < 1 || timed && value < LONGEST_CLOCK_DAYS)) {
      return trimmed(Print.clock(value * Days.SECONDS, 7));
    } else if (dated
        || kind == Field.Kind.DATE && value > FIRST_BARE_DAY && value < LAST_BARE_DAY) {
      int day = (int) Math.floor(value);
      int date = day + epoch + (epoch == EPOCH_1900 && day > 0 && day < FALSE_LEAP_DAY ? 1 : 0);
      return value == day && !clock
          ? Days.date(date).toString()
          : Print.timestamp(date, (value - day) * Days.SECONDS, 5);
    } else if (timed) {
      // An angle typed as 47:22:38.5 has become a duration in days.
      return trimmed(Print.spaced(value * 24, 7).replace(' ', ':'));
    } else if (code.contains("%")) {
      return Print.exact(Math.rint(value * 1e12) / 1e10);
    }
    // A spreadsheet keeps 15 digits; the rest is binary noise.
    String plain = number.round(new MathContext(15)).stripTrailingZeros().toString();
    return plain.contains("E") ? Print.exact(value) : plain;
  }

  private static String trimmed(String time) {
    return time.replaceFirst("\\.?0*$", "");
  }
}
