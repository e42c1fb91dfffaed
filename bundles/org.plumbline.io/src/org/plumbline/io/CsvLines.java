package org.plumbline.io;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import org.plumbline.core.notation.Words;

/** Makes a line of each record that the parser finds. Its cells are trimmed. */
final class CsvLines extends AbstractBaseCsvCallbackHandler<RawTable.Line> {
  private static final int SLOTS = 1 << 12;

  /** Times, numbers and names differ at their end, so only its characters are hashed. */
  private static final int HASHED = 8;

  private final String file;
  private final String[] cells = new String[Limits.COLUMNS];

  /**
   * Most cells repeat one that came shortly before, and sharing them saves most of the memory. By
   * the hash of a field, these hold its text in the file and its cell.
   */
  private final String[] texts = new String[SLOTS];

  private final String[] shared = new String[SLOTS];

  private boolean tooWide;

  CsvLines(String file) {
    this.file = file;
  }

  /** Whether a line so far had a filled cell beyond the limit of columns. */
  boolean isTooWide() {
    return tooWide;
  }

  @Override
  protected void handleField(int column, char[] buffer, int offset, int length, boolean quoted) {
    String cell = cell(buffer, offset, length);
    if (column < cells.length) {
      cells[column] = cell;
    } else {
      tooWide |= !cell.isEmpty();
    }
  }

  @Override
  protected void handleEmpty() {
    cells[0] = "";
  }

  @Override
  protected RawTable.Line buildRecord() {
    var line = new String[Math.max(1, Math.min(getFieldCount(), cells.length))];
    System.arraycopy(cells, 0, line, 0, line.length);
    return new RawTable.Line(file, (int) getStartingLineNumber(), line);
  }

  private String cell(char[] buffer, int offset, int length) {
    int hash = length;
    for (int i = offset + Math.max(0, length - HASHED); i < offset + length; i++) {
      hash = 31 * hash + buffer[i];
    }
    int slot = hash & SLOTS - 1;
    if (!matches(texts[slot], buffer, offset, length)) {
      texts[slot] = new String(buffer, offset, length);
      shared[slot] = CsvRows.unguard(Words.trim(texts[slot]));
    }
    return shared[slot];
  }

  private static boolean matches(String text, char[] buffer, int offset, int length) {
    if (text == null || text.length() != length) {
      return false;
    }
    for (int i = length - 1; i >= 0; i--) {
      if (text.charAt(i) != buffer[offset + i]) {
        return false;
      }
    }
    return true;
  }
}
