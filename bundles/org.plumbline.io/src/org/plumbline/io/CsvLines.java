package org.plumbline.io;

import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.notation.Words;

/**
 * Turns records into lines. A large file is parsed on one core, and its cells are cleaned on
 * another.
 */
final class CsvLines {
  private static final int BATCH = 2048;
  private static final int SHARED_CELLS = 1 << 12;

  private final String file;
  private final boolean keepEmpty;
  private final List<RawTable.Line> lines = new ArrayList<>();

  /** Most cells repeat one that came shortly before; sharing them saves most of the memory. */
  private final String[] shared = new String[SHARED_CELLS];

  private List<CsvRecord> batch = new ArrayList<>();
  private CompletableFuture<Void> cleaning = CompletableFuture.completedFuture(null);

  CsvLines(String file, boolean keepEmpty) {
    this.file = file;
    this.keepEmpty = keepEmpty;
  }

  void add(CsvRecord record) throws FileFault {
    for (int i = Limits.COLUMNS; i < record.getFieldCount(); i++) {
      if (!Words.trim(record.getField(i)).isEmpty()) {
        throw new FileFault(
            FaultCode.FILE_TOO_LARGE,
            file
                + ":"
                + record.getStartingLineNumber()
                + ": more columns than the limit of "
                + Limits.COLUMNS
                + ". Check the delimiter.");
      }
    }
    batch.add(record);
    if (batch.size() == BATCH) {
      List<CsvRecord> full = batch;
      batch = new ArrayList<>(BATCH);
      finishCleaning();
      // Given the pool itself, Java would start a thread for each task on two cores.
      cleaning = CompletableFuture.runAsync(() -> clean(full), ForkJoinPool.commonPool()::execute);
    }
  }

  private void finishCleaning() {
    try {
      cleaning.join();
    } catch (CompletionException e) {
      // Running out of memory has its own message.
      throw e.getCause() instanceof Error error ? error : new AssertionError(e);
    }
  }

  List<RawTable.Line> finish() {
    finishCleaning();
    clean(batch);
    return lines;
  }

  private void clean(List<CsvRecord> records) {
    for (CsvRecord record : records) {
      String[] cells = new String[Math.min(record.getFieldCount(), Limits.COLUMNS)];
      boolean filled = false;
      for (int i = 0; i < cells.length; i++) {
        String cell =
            record.getField(i).isEmpty() ? "" : CsvRows.unguard(Words.trim(record.getField(i)));
        int slot = cell.hashCode() & SHARED_CELLS - 1;
        if (!cell.equals(shared[slot])) {
          shared[slot] = cell;
        }
        cells[i] = shared[slot];
        filled |= !cell.isEmpty();
      }
      if (keepEmpty || filled) {
        lines.add(new RawTable.Line(file, (int) record.getStartingLineNumber(), cells));
      }
    }
  }
}
