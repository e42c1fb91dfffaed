package org.plumbline.astro.store;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** Writes a {@link ZoneFile} from stars in any order, a batch at a time. */
final class ZoneWriter {
  /** Some 20 MB of heap. */
  private static final int BATCH = 200_000;

  private final DataOutputStream out;
  private final List<ZoneStar> batch = new ArrayList<>();
  private final List<ZoneFile.Block> blocks = new ArrayList<>();
  private final LongStream.Builder numbers = LongStream.builder();
  private long offset;

  ZoneWriter(OutputStream stream) {
    out = new DataOutputStream(new BufferedOutputStream(stream));
  }

  /** Throws {@link UncheckedIOException}. */
  void add(ZoneStar star) {
    numbers.add(star.number());
    keep(star);
  }

  private void keep(ZoneStar star) {
    batch.add(star);
    if (batch.size() == BATCH) {
      flush();
    }
  }

  /** Adds the stars of an older file that were not given anew, and the index. */
  void finish(Optional<ZoneFile> older) throws IOException {
    long[] given = numbers.build().toArray();
    Arrays.sort(given);
    older.ifPresent(
        file ->
            file.scan(
                any -> true,
                star -> {
                  if (Arrays.binarySearch(given, star.number()) < 0) {
                    keep(star);
                  }
                }));
    flush();
    for (ZoneFile.Block block : blocks) {
      out.write(
          ByteBuffer.allocate(ZoneFile.ENTRY_BYTES)
              .putInt(block.zone())
              .putInt(block.count())
              .putLong(block.offset())
              .putLong(block.least())
              .putLong(block.greatest())
              .array());
    }
    out.writeInt(blocks.size());
    out.writeLong(ZoneFile.MARK);
    out.flush();
  }

  private void flush() {
    Map<Integer, List<ZoneStar>> zones =
        batch.stream()
            .collect(Collectors.groupingBy(ZoneStar::zone, TreeMap::new, Collectors.toList()));
    zones.forEach(this::write);
    batch.clear();
  }

  private void write(int zone, List<ZoneStar> stars) {
    ByteBuffer bytes = ByteBuffer.allocate(stars.size() * ZoneStar.BYTES);
    stars.forEach(star -> star.write(bytes));
    LongSummaryStatistics range = stars.stream().mapToLong(ZoneStar::number).summaryStatistics();
    blocks.add(new ZoneFile.Block(zone, stars.size(), offset, range.getMin(), range.getMax()));
    offset += bytes.capacity();
    try {
      out.write(bytes.array());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
