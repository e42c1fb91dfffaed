package org.plumbline.method.camera;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.plumbline.method.exchange.Message;

/**
 * What the user is told of frames. Those with the same cause are named together. Any thread may add
 * to it.
 */
final class FrameMessages {
  private static final int MOST_NAMED = 12;

  private record Cause(String severity, String code, String column, String text) {}

  private final List<FrameRow> order;
  private final Map<FrameRow, List<Cause>> causes = new ConcurrentHashMap<>();

  FrameMessages(List<FrameRow> order) {
    this.order = order;
  }

  void failed(FrameRow row, String column, String text) {
    add(row, new Cause("error", "frame-failed", column, text));
  }

  void leftOut(FrameRow row, String text) {
    add(row, new Cause("warning", "frame-left-out", "file", "It is left out. " + text));
  }

  void doubtful(FrameRow row, String column, String text) {
    add(row, new Cause("warning", "frame-doubtful", column, text));
  }

  private void add(FrameRow row, Cause cause) {
    causes.computeIfAbsent(row, any -> new CopyOnWriteArrayList<>()).add(cause);
  }

  List<Message> all() {
    Map<Cause, List<FrameRow>> rows = new LinkedHashMap<>();
    order.forEach(
        row ->
            causes
                .getOrDefault(row, List.of())
                .forEach(cause -> rows.computeIfAbsent(cause, any -> new ArrayList<>()).add(row)));
    return rows.entrySet().stream()
        .map(entry -> message(entry.getKey(), entry.getValue()))
        .toList();
  }

  private static Message message(Cause cause, List<FrameRow> rows) {
    String others =
        rows.stream()
                .skip(1)
                .limit(MOST_NAMED)
                .map(FrameRow::file)
                .collect(Collectors.joining(", "))
            + (rows.size() > MOST_NAMED + 1
                ? " and " + (rows.size() - MOST_NAMED - 1) + " more"
                : "");
    return new Message(
        cause.severity(),
        cause.code(),
        rows.get(0).place(cause.column()),
        ("frame " + rows.get(0).file()).strip()
            + ": "
            + cause.text()
            + (rows.size() == 1 ? "" : " (Likewise " + others + ".)"));
  }
}
