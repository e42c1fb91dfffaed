package org.plumbline.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Field;

/** Reads the sheets of an xlsx workbook as tables. */
final class WorkbookReader {
  private final String name;
  private final String place;
  private final CellText texts;
  private final List<RawTable.Line> lines = new ArrayList<>();

  /** Of the columns, by the best header so far. */
  private List<Field.Kind> kinds = List.of();

  private int best;

  private WorkbookReader(String name, String place, CellText texts) {
    this.name = name;
    this.place = place;
    this.texts = texts;
  }

  static List<RawTable> read(Path file, Mapping mapping) throws IOException {
    WorkbookCheck.check(file);
    var tables = new ArrayList<RawTable>();
    try (var zip = new ZipFile(file.toFile())) {
      var parts = new WorkbookParts(zip);
      var texts = new CellText(parts.countsFrom1904(), parts.program());
      for (String sheet : parts.sheets()) {
        var reader = new WorkbookReader(sheet, file + "[" + sheet + "]", texts);
        parts.read(sheet, reader::add);
        tables.add(RawTable.of(sheet, reader.place, reader.lines, mapping.headerLine(sheet)));
      }
    } catch (XMLStreamException | RuntimeException e) {
      throw new FileFault(
          FaultCode.FILE_DAMAGED,
          file
              + " cannot be read as an xlsx workbook. Save it again from a spreadsheet program, or as CSV.",
          e);
    }
    return tables;
  }

  private void add(int number, List<WorkbookParts.Cell> row) throws IOException {
    var cells = new ArrayList<String>();
    for (WorkbookParts.Cell cell : row) {
      String text =
          texts.of(cell, cell.column() < kinds.size() ? kinds.get(cell.column()) : Field.Kind.TEXT);
      if (!text.isEmpty()) {
        cells.addAll(Collections.nCopies(cell.column() - cells.size(), ""));
        cells.add(text);
      }
    }
    if (cells.size() > Limits.COLUMNS || lines.size() >= Limits.ROWS) {
      throw new FileFault(
          FaultCode.FILE_TOO_LARGE,
          place
              + ":"
              + number
              + ": past the limit of "
              + Limits.COLUMNS
              + " columns or "
              + Limits.ROWS
              + " rows. Clear the cells beside the table.");
    }
    String[] line = cells.toArray(String[]::new);
    if (lines.size() < RawTable.LONGEST_TITLE && RawTable.score(name, line) > best) {
      best = RawTable.score(name, line);
      BookTable table = BookTable.named(name).orElse(BookTable.OBSERVATIONS);
      kinds = cells.stream().map(header -> table.field(Field.normalise(header)).kind()).toList();
    }
    if (line.length > 0) {
      lines.add(new RawTable.Line(place, number, line));
    }
  }
}
