package org.plumbline.cli;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.reduction.input.Snapshot;

/**
 * Ends a command whose input does not fit in the heap. Left alone, Java would collect garbage for
 * most of a minute before it gave up.
 */
final class HeapWatch {
  /** A smaller input fits any heap, and is spared the watch's start. */
  private static final long LARGE_BYTES = 2 << 20;

  /**
   * Of the heap: with more than this in use after a whole collection, the next ones would gain
   * nothing.
   */
  private static final double FULL = 0.88;

  /** The least heap that a pointing takes once it is read, measured. */
  private static final int READ_BYTES = 350;

  /** The same with its results. */
  private static final int REDUCED_BYTES = 700;

  private static final int SAMPLE_BYTES = 1 << 16;
  private static final long PAUSE_MILLISECONDS = 50;
  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private HeapWatch() {}

  static Fault fault() {
    return Fault.error(
        FaultCode.OUT_OF_MEMORY,
        "The input needs more than the "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB that Java may use. Allow more, for example with PLUMBLINE_OPTS=-Xmx4g.");
  }

  /**
   * Watches from now on, if the input is large.
   *
   * @throws Refusal if its size alone tells
   */
  static void over(Path input) throws IOException {
    Path table = Files.isDirectory(input) ? input.resolve("observations.csv") : input;
    long size = table.toFile().length();
    if (size > LARGE_BYTES && Files.isRegularFile(table) && !STARTED.getAndSet(true)) {
      var thread = new Thread(HeapWatch::watch, "Heap watch");
      thread.setDaemon(true);
      thread.start();
    }
    if (size > LARGE_BYTES && table != input) {
      require(rows(table, size) * READ_BYTES);
    }
  }

  /** Before a reduction. */
  static void require(Snapshot snapshot) {
    require(
        REDUCED_BYTES * snapshot.nights().stream().mapToDouble(night -> night.rows().size()).sum());
  }

  private static void require(double bytes) {
    if (bytes > Runtime.getRuntime().maxMemory()) {
      throw new Refusal(fault().code(), fault().message());
    }
  }

  /** By the lines of its start. */
  private static double rows(Path table, long size) throws IOException {
    try (InputStream stream = Files.newInputStream(table)) {
      return (double) size
          / SAMPLE_BYTES
          * new String(stream.readNBytes(SAMPLE_BYTES), StandardCharsets.ISO_8859_1)
              .lines()
              .filter(line -> line.length() > 20)
              .count();
    }
  }

  private static void watch() {
    // Only the pool of old objects has a threshold of use, and only a whole collection measures it.
    List<MemoryPoolMXBean> pools =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
            .toList();
    try {
      while (pools.stream().noneMatch(HeapWatch::isFull)) {
        LockSupport.parkNanos(PAUSE_MILLISECONDS * 1_000_000);
      }
      Terminal.fault(fault());
    } catch (OutOfMemoryError e) {
      // The command is about to run out of memory too, and reports that.
      return;
    }
    Runtime.getRuntime().halt(Plumbline.FAULTY_DATA);
  }

  /** What the old pool cannot take stays in the young ones, and counts too. */
  private static boolean isFull(MemoryPoolMXBean old) {
    MemoryUsage after = old.getCollectionUsage();
    return after != null
        && after.getMax() > 0
        && after.getUsed() > 0.99 * after.getMax()
        && ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(
                    pool -> pool.getType() == MemoryType.HEAP && pool.getCollectionUsage() != null)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum()
            > FULL * Runtime.getRuntime().maxMemory();
  }
}
