package org.plumbline.method.camera;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.plumbline.method.exchange.Bench;
import org.plumbline.method.exchange.Importer;
import org.plumbline.method.exchange.Measurer;
import org.plumbline.method.exchange.TextTable;

/** Turns the images of the table frames into rows of the observations, one for each star. */
@Component
public final class FrameMeasurer implements Measurer {
  private static final List<String> HEADER =
      List.of(
          "night",
          "set",
          "method",
          "star",
          "time",
          "face",
          CameraColumns.FILE.name(),
          CameraColumns.X.name(),
          CameraColumns.Y.name(),
          CameraColumns.X_ERROR.name(),
          CameraColumns.Y_ERROR.name(),
          CameraColumns.EXCLUDE.name(),
          Importer.SOURCE);

  /** More frames at once would gain little, and each holds its pixels. */
  private static final int MOST_THREADS = 6;

  @Override
  public List<String> tables() {
    return List.of(CameraColumns.FRAMES.name(), CameraColumns.CENTROIDS);
  }

  @Override
  public Outcome measure(Bench bench) {
    List<FrameRow> all = FrameRow.of(bench.table(CameraColumns.FRAMES.name()));
    var messages = new FrameMessages(all);
    Map<String, Map<String, String>> held =
        bench.observationsBy(CameraColumns.FILE.name()).entrySet().stream()
            .collect(
                Collectors.toMap(
                    entry -> FrameRow.key(entry.getKey()), Map.Entry::getValue, (one, any) -> one));
    List<FrameRow> open = FrameChecks.unmeasured(all, held, messages);
    Map<FrameRow, String> reasons = new ConcurrentHashMap<>();
    open.stream()
        .filter(row -> !row.get(CameraColumns.EXCLUDE.name()).isEmpty())
        .forEach(row -> reasons.put(row, row.get(CameraColumns.EXCLUDE.name())));
    List<FrameTimes.Timed> timed =
        FrameTimes.of(
            open.stream().filter(row -> !reasons.containsKey(row)).toList(), bench, messages);
    Map<FrameRow, Frame> frames = new HashMap<>();
    search(timed, bench, messages, reasons).stream()
        .collect(Collectors.groupingBy(frame -> frame.set().get(0)))
        .values()
        .forEach(
            night -> FaceAgreement.screen(night).forEach(frame -> frames.put(frame.row(), frame)));
    if (frames.isEmpty() && held.isEmpty() && !timed.isEmpty()) {
      messages.failed(
          timed.get(0).row(),
          "file",
          "Neither it nor any other frame was identified, so there is no result.");
    }
    return new Outcome(
        List.of(new TextTable("observations", HEADER, rows(open, frames, reasons))),
        messages.all());
  }

  private static List<Frame> search(
      List<FrameTimes.Timed> timed,
      Bench bench,
      FrameMessages messages,
      Map<FrameRow, String> reasons) {
    Map<String, List<FrameRow>> brought =
        FrameRow.of(bench.table(CameraColumns.CENTROIDS)).stream()
            .collect(Collectors.groupingBy(row -> FrameRow.key(row.file())));
    Frame[] found = new Frame[timed.size()];
    inParallel(
        timed.size(),
        bench,
        index -> {
          FrameRow row = timed.get(index).row();
          try {
            found[index] =
                FrameSearch.of(
                    row,
                    timed.get(index).moment(),
                    bench.folder(),
                    brought.getOrDefault(FrameRow.key(row.file()), List.of()));
          } catch (IOException e) {
            messages.failed(row, "file", e.getMessage());
          } catch (FrameSearch.NotIdentified e) {
            messages.leftOut(row, e.getMessage());
            reasons.put(row, row.file() + " is not identified");
          }
        });
    return Stream.of(found).filter(Objects::nonNull).toList();
  }

  /** The workers take one index after another, and all stop when one throws. */
  static void inParallel(int count, Bench bench, IntConsumer work) {
    var next = new AtomicInteger();
    var done = new AtomicInteger();
    IntStream.range(0, Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()))
        .parallel()
        .forEach(
            worker -> {
              try {
                for (int index = next.getAndIncrement();
                    index < count;
                    index = next.getAndIncrement()) {
                  work.accept(index);
                  bench.progress(done.incrementAndGet(), count);
                }
              } finally {
                next.set(count);
              }
            });
  }

  /**
   * A frame that is left out gets one excluded row with the reason, unless its whole night is: that
   * has a cause to mend.
   */
  private static List<List<String>> rows(
      List<FrameRow> open, Map<FrameRow, Frame> frames, Map<FrameRow, String> reasons) {
    Map<FrameRow, String> sets = FrameChecks.sets(open, frames);
    Set<String> nights =
        frames.values().stream().map(frame -> frame.set().get(0)).collect(Collectors.toSet());
    var rows = new ArrayList<List<String>>();
    for (FrameRow row : open) {
      Frame frame = frames.get(row);
      if (frame != null) {
        frame
            .matches()
            .forEach(
                match ->
                    rows.add(
                        List.of(
                            row.get("night"),
                            sets.get(row),
                            ZenithCamera.ID,
                            match.star().name(),
                            frame.reading(),
                            row.get("face"),
                            row.file(),
                            pixels(match.centroid().x() + 1),
                            pixels(match.centroid().y() + 1),
                            pixels(match.centroid().errorX()),
                            pixels(match.centroid().errorY()),
                            "",
                            row.source())));
      } else if (reasons.containsKey(row) && nights.contains(FrameRow.key(row.get("night")))) {
        rows.add(
            List.of(
                row.get("night"),
                sets.get(row),
                ZenithCamera.ID,
                "",
                "",
                row.get("face"),
                row.file(),
                "",
                "",
                "",
                "",
                reasons.get(row),
                row.source()));
      }
    }
    return rows;
  }

  private static String pixels(double value) {
    return BigDecimal.valueOf(Math.max(1, Math.round(value * 1e4)), 4).toPlainString();
  }

  @Override
  public List<TextTable> simulate(Bench bench, Path folder, long seed, double noise)
      throws IOException {
    return new SimulatedFrames(seed, noise).write(bench, folder);
  }
}
