package org.plumbline.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;

/**
 * The lines of a large and plain file, read on all cores. Only their cells are held; a line is made
 * when it is asked for.
 */
final class PlainLines extends AbstractList<RawTable.Line> implements RandomAccess {
  private final String file;
  private final PlainCsv.Piece[] pieces;

  /** For each piece, and for the end: the rows and the lines before it. */
  private final int[] rowsBefore;

  private final int[] linesBefore;

  /** The rows above the first of this list, such as the header. */
  private final int skipped;

  private final char delimiter;

  private PlainLines(String file, PlainCsv.Piece[] pieces, char delimiter, int skipped) {
    this.delimiter = delimiter;
    this.skipped = skipped;
    this.file = file;
    this.pieces = pieces;
    rowsBefore = new int[pieces.length + 1];
    linesBefore = new int[pieces.length + 1];
    for (int i = 0; i < pieces.length; i++) {
      rowsBefore[i + 1] = rowsBefore[i] + pieces[i].ends().length;
      linesBefore[i + 1] = linesBefore[i] + pieces[i].lines();
    }
  }

  /**
   * Those that are not empty; none at all unless the file is plain, as {@link PlainCsv} means that.
   */
  static Optional<List<RawTable.Line>> read(Path file, char delimiter) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      long size = channel.size();
      var plain = new AtomicBoolean(delimiter < 128);
      PlainCsv.Piece[] pieces =
          IntStream.range(0, (int) ((size + PlainCsv.PIECE - 1) / PlainCsv.PIECE))
              .parallel()
              .mapToObj(
                  index -> {
                    PlainCsv.Piece piece =
                        plain.get()
                            ? PlainCsv.piece(
                                channel, (long) index * PlainCsv.PIECE, size, delimiter)
                            : null;
                    plain.compareAndSet(true, piece != null);
                    return piece;
                  })
              .toArray(PlainCsv.Piece[]::new);
      PlainLines lines = plain.get() ? new PlainLines(file.toString(), pieces, delimiter, 0) : null;
      return lines == null || lines.linesBefore[pieces.length] >= Limits.ROWS
          ? Optional.empty()
          : Optional.of(lines);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  @Override
  public int size() {
    return rowsBefore[pieces.length] - skipped;
  }

  @Override
  public List<RawTable.Line> subList(int from, int to) {
    return to == size() && from >= 0 && from <= to
        ? new PlainLines(file, pieces, delimiter, skipped + from)
        : super.subList(from, to);
  }

  /** True only if no cell holds a comma, and no line has more cells than this. */
  boolean isRegular(int width) {
    return delimiter == ',' && Arrays.stream(pieces).allMatch(piece -> piece.widest() <= width);
  }

  /** Whether a line, not the first, has the same cells in these columns as the one above. */
  boolean repeats(int index, int[] columns) {
    int at = pieceOf(index);
    PlainCsv.Piece piece = pieces[at];
    int row = index + skipped - rowsBefore[at];
    if (row == 0) {
      return get(index).repeats(get(index - 1), columns);
    }
    for (int column : columns) {
      if (!piece.cell(row, column).equals(piece.cell(row - 1, column))) {
        return false;
      }
    }
    return true;
  }

  private int pieceOf(int index) {
    int row = Objects.checkIndex(index, size()) + skipped;
    // Pieces have about equally many rows.
    int at = (int) ((long) row * pieces.length / rowsBefore[pieces.length]);
    while (rowsBefore[at] > row) {
      at--;
    }
    while (rowsBefore[at + 1] <= row) {
      at++;
    }
    return at;
  }

  @Override
  public RawTable.Line get(int index) {
    int at = pieceOf(index);
    PlainCsv.Piece piece = pieces[at];
    int row = index + skipped - rowsBefore[at];

    return new RawTable.Line(file, linesBefore[at] + piece.numbers()[row] + 1, piece.line(row));
  }
}
