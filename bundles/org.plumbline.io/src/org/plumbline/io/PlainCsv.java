package org.plumbline.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.plumbline.core.notation.Words;

/**
 * Splits a piece of a file, if it is plain: UTF-8 within all limits, without a quotation mark, and
 * with a line feed at the end of every line. Any other file is left to the CSV parser, and to its
 * messages.
 */
final class PlainCsv {
  /** A piece fits a processor's cache, and a file of one piece is not worth the trouble. */
  static final int PIECE = 1 << 19;

  private static final int SHARED_CELLS = 1 << 11;

  /** A longer cell seldom comes again, except from the line above. */
  private static final int LONGEST_SHARED = 20;

  /**
   * The lines that begin in a piece and are not empty.
   *
   * @param cells of all of them, one after another; null for a timestamp
   * @param ends for each, the index behind its cells
   * @param numbers for each, how many lines of the piece stand before it
   * @param lines how many it has, with the empty ones
   * @param widest the most cells that one has
   * @param stamps the timestamps, which are too many to hold as strings
   * @param stampEnds for each line, the index behind its timestamp; it has one at most
   */
  record Piece(
      String[] cells,
      int[] ends,
      int[] numbers,
      int lines,
      int widest,
      byte[] stamps,
      int[] stampEnds) {
    private int start(int row) {
      return row == 0 ? 0 : ends[row - 1];
    }

    String cell(int row, int column) {
      int at = start(row) + column;
      return column < 0 || at >= ends[row] ? "" : cells[at] == null ? stamp(row) : cells[at];
    }

    String[] line(int row) {
      String[] line = new String[ends[row] - start(row)];
      for (int column = 0, at = start(row); column < line.length; column++, at++) {
        line[column] = cells[at] == null ? stamp(row) : cells[at];
      }
      return line;
    }

    private String stamp(int row) {
      int from = row == 0 ? 0 : stampEnds[row - 1];
      return new String(stamps, from, stampEnds[row] - from, StandardCharsets.ISO_8859_1);
    }
  }

  private final byte[] bytes;
  private final byte delimiter;

  /** Most cells repeat one that came shortly before. By hash: its text, and where its bytes are. */
  private final String[] shared = new String[SHARED_CELLS];

  private final int[] sharedStarts = new int[SHARED_CELLS];
  private final int[] sharedEnds = new int[SHARED_CELLS];

  /** The line last read: its start, its cells, and where each ends, counted from that start. */
  private int above;

  private int count;

  /** Where its timestamp is; both are 0 if it has none. */
  private int stampStart;

  private int stampEnd;

  /** Of the cell last read. */
  private boolean ascii;

  private final String[] line = new String[Limits.COLUMNS];
  private final int[] lineEnds = new int[Limits.COLUMNS];

  private PlainCsv(byte[] bytes, char delimiter) {
    this.bytes = bytes;
    this.delimiter = (byte) delimiter;
  }

  /** Null if it is not plain. */
  static Piece piece(FileChannel channel, long start, long size, char delimiter) {
    // The byte before the piece tells whether a line begins with it.
    long from = Math.max(0, start - 1);
    var buffer = ByteBuffer.allocate((int) Math.min(size - from, 1L + PIECE + Limits.LINE_BYTES));
    try {
      while (buffer.hasRemaining()) {
        if (channel.read(buffer, from + buffer.position()) < 0) {
          return null;
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    byte[] bytes = buffer.array();
    int at = (int) (start - from);
    while (at > 0 && at < bytes.length && bytes[at - 1] != '\n') {
      at++;
    }
    return new PlainCsv(bytes, delimiter)
        .split(at, (int) Math.min(bytes.length, start - from + PIECE));
  }

  private Piece split(int from, int to) {
    String[] cells = new String[PIECE / Byte.SIZE];
    int[] ends = new int[cells.length / Byte.SIZE];
    int[] numbers = new int[ends.length];
    int[] stampEnds = new int[ends.length];
    int stamped = 0;
    byte[] stamps = new byte[bytes.length];
    int rows = 0;
    int filled = 0;
    int lines = 0;
    int widest = 0;
    for (int at = from; at < to; lines++) {
      at = read(at);
      if (at < 0) {
        return null;
      }
      if (!isEmpty()) {
        cells = filled + count > cells.length ? Arrays.copyOf(cells, 2 * cells.length) : cells;
        if (rows == ends.length) {
          ends = Arrays.copyOf(ends, 2 * rows);
          numbers = Arrays.copyOf(numbers, 2 * rows);
          stampEnds = Arrays.copyOf(stampEnds, 2 * rows);
        }
        System.arraycopy(line, 0, cells, filled, count);
        filled += count;
        widest = Math.max(widest, count);
        System.arraycopy(bytes, stampStart, stamps, stamped, stampEnd - stampStart);
        stamped += stampEnd - stampStart;
        stampEnds[rows] = stamped;
        ends[rows] = filled;
        numbers[rows++] = lines;
      }
    }
    return new Piece(
        Arrays.copyOf(cells, filled),
        Arrays.copyOf(ends, rows),
        Arrays.copyOf(numbers, rows),
        lines,
        widest,
        Arrays.copyOf(stamps, stamped),
        Arrays.copyOf(stampEnds, rows));
  }

  private boolean isEmpty() {
    for (int i = 0; i < count; i++) {
      if (line[i] == null || !line[i].isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /**
   * Reads a line, and returns where the next begins, or −1. Its first cells are mostly those of the
   * line above.
   */
  private int read(int start) {
    int limit = Math.min(bytes.length, start + Limits.LINE_BYTES);
    int same = count == 0 ? 0 : Arrays.mismatch(bytes, above, start, bytes, start, limit);
    int kept = 0;
    while (kept < count - 1 && lineEnds[kept] < same && line[kept] != null) {
      kept++;
    }
    above = start;
    count = kept;
    stampStart = 0;
    stampEnd = 0;
    for (int from = kept == 0 ? start : start + lineEnds[kept - 1] + 1; count < line.length; ) {
      int end = endOfCell(from, limit);
      boolean stamp = end >= 0 && takesStamp(from, end);
      line[count] = end < 0 || stamp ? null : cell(from, end);
      if (line[count] == null && !stamp) {
        return -1;
      }
      lineEnds[count++] = end - start;
      from = end + 1;
      if (bytes[end] == '\n') {
        return from;
      }
    }
    return -1;
  }

  /** Takes the line's first long cell that looks like a timestamp, and so needs no trimming. */
  private boolean takesStamp(int from, int to) {
    boolean takes =
        stampEnd == 0
            && to - from > LONGEST_SHARED
            && ascii
            && bytes[from] >= '0'
            && bytes[from + 4] == '-'
            && bytes[to - 1] > ' ';
    if (takes) {
      stampStart = from;
      stampEnd = to;
    }
    return takes;
  }

  private int endOfCell(int from, int limit) {
    byte[] text = bytes;
    byte between = delimiter;
    ascii = true;
    for (int at = from; at < limit; at++) {
      byte sign = text[at];
      if (sign == between) {
        return at;
      } else if (sign <= '"') {
        ascii &= sign >= 0;
        if (sign == '\n'
            || sign == '"'
            || sign == 0
            || sign == '\r' && (at + 1 == limit || text[at + 1] != '\n')) {
          return sign == '\n' ? at : -1;
        }
      }
    }
    return -1;
  }

  private String cell(int from, int to) {
    if (to - from > LONGEST_SHARED) {
      return text(from, to);
    }
    int hash = 0;
    for (int at = from; at < to; at++) {
      hash = 31 * hash + bytes[at];
    }
    int slot = (hash ^ hash >>> 11) & SHARED_CELLS - 1;
    boolean known = shared[slot] != null && sharedEnds[slot] - sharedStarts[slot] == to - from;
    for (int at = from, other = sharedStarts[slot]; known && at < to; at++, other++) {
      known = bytes[at] == bytes[other];
    }
    if (!known) {
      shared[slot] = text(from, to);
      sharedStarts[slot] = from;
      sharedEnds[slot] = to;
    }
    return shared[slot];
  }

  /** Null if it is not UTF-8. */
  private String text(int from, int to) {
    String text =
        new String(
            bytes, from, to - from, ascii ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8);
    if (!ascii && text.indexOf('\ufffd') >= 0) {
      return null;
    }
    return from < to && bytes[from] > '\'' && bytes[to - 1] > ' '
        ? text
        : CsvRows.unguard(Words.trim(text));
  }
}
