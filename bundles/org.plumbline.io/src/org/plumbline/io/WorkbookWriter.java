package org.plumbline.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;
import org.plumbline.method.exchange.TextTable;

/** Writes xlsx workbooks in which text stays text, with the same bytes for the same tables. */
public final class WorkbookWriter {
  private static final int MOST_ROWS = 1_048_575;
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private WorkbookWriter() {}

  /**
   * Writes a sheet for each table, and leaves the stream open.
   *
   * @param numeric tells by table and header which columns hold numbers; all others are text
   */
  public static void write(
      List<TextTable> tables, BiPredicate<TextTable, String> numeric, OutputStream out)
      throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var workbook = new Workbook(packed, "Plumbline", null)) {
      for (TextTable table : tables) {
        if (table.rows().size() > MOST_ROWS) {
          throw new FileFault(
              FaultCode.FILE_TOO_LARGE,
              "The table "
                  + table.name()
                  + " has more rows than a spreadsheet can hold. Write CSV instead.");
        }
        fill(workbook.newWorksheet(table.name()), table, numeric);
      }
    }
    repack(packed.toByteArray(), out);
  }

  private static void fill(
      Worksheet sheet, TextTable table, BiPredicate<TextTable, String> numeric) {
    for (int column = 0; column < table.header().size(); column++) {
      String header = table.header().get(column);
      boolean numbers = numeric.test(table, header);
      if (!numbers) {
        // Formatted as text, the column also keeps what is typed into it later.
        sheet.style(column).format("@").set();
      }
      sheet.inlineString(0, column, header);
      sheet.style(0, column).bold().set();
      int width = header.length();
      for (int row = 0; row < table.rows().size(); row++) {
        String cell = table.rows().get(row).get(column);
        width = Math.max(width, cell.length());
        if (numbers && cell.matches("[-+]?\\d+(\\.\\d+)?")) {
          sheet.value(row + 1, column, new BigDecimal(cell));
        } else if (!cell.isEmpty()) {
          sheet.inlineString(row + 1, column, cell);
          sheet.style(row + 1, column).format("@").set();
        }
      }
      sheet.width(column, Math.min(70, Math.max(12, width + 3)));
    }
    sheet.freezePane(0, 1);
  }

  /** The library stamps the workbook and its entries with the time of writing. */
  private static void repack(byte[] workbook, OutputStream out) throws IOException {
    var zip = new ZipOutputStream(out);
    try (var in =
        org.apache.commons.compress.archivers.zip.ZipFile.builder().setByteArray(workbook).get()) {
      for (var entry : Collections.list(in.getEntries())) {
        var copy = new ZipEntry(entry.getName());
        copy.setTimeLocal(FIXED_TIME);
        zip.putNextEntry(copy);
        try (InputStream content = in.getInputStream(entry)) {
          if (entry.getName().equals("docProps/core.xml")) {
            zip.write(
                new String(content.readAllBytes(), UTF_8)
                    .replaceAll("<dcterms:created.*?</dcterms:created>", "")
                    .getBytes(UTF_8));
          } else {
            content.transferTo(zip);
          }
        }
      }
    }
    zip.finish();
  }
}
