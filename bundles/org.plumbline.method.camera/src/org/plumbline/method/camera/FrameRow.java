package org.plumbline.method.camera;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.plumbline.method.exchange.Bench;
import org.plumbline.method.exchange.Importer;
import org.plumbline.method.exchange.TextTable;

/** A row of the table frames, or of centroids, by its columns. */
record FrameRow(List<String> header, List<String> cells) {
  static List<FrameRow> of(TextTable table) {
    return table.rows().stream().map(row -> new FrameRow(table.header(), row)).toList();
  }

  /** The empty string if it is blank, or the table lacks the column. */
  String get(String column) {
    return header.contains(column) ? cells.get(header.indexOf(column)) : "";
  }

  String file() {
    return get(CameraColumns.FILE.name());
  }

  /** Names of files are compared as the book's names are. */
  static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  String source() {
    return get(Importer.SOURCE);
  }

  /** file:line:column. */
  String place(String column) {
    return source() + (header.contains(column) ? ":" + (header.indexOf(column) + 1) : "");
  }

  String method() {
    return get("method").isEmpty() ? ZenithCamera.ID : get("method");
  }

  /**
   * With a decimal point or comma; NaN if it is blank.
   *
   * @throws IOException with the place, if it is not a number
   */
  double number(String column) throws IOException {
    String text = get(column).replace(',', '.').replace('−', '-');
    if (!text.matches("|[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
      throw new IOException(place(column) + ": " + column + " is not a number. Correct it.");
    }
    return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
  }

  /** A book from Windows has backslashes. */
  Path path(Path folder) throws IOException {
    try {
      return folder.resolve(file().replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw new IOException("No file can have this name. Correct it.", e);
    }
  }

  Bench.Request request(String time, String scale) {
    return new Bench.Request(
        get("night"), get("set"), method(), time, scale, get("face"), source());
  }
}
