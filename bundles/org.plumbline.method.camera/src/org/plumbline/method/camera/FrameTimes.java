package org.plumbline.method.camera;

import java.io.IOException;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.image.file.Exposure;
import org.plumbline.image.file.ImageFiles;
import org.plumbline.method.exchange.Bench;

/** Asks the book for the sky of each frame, at the time of its row or else of its header. */
final class FrameTimes {
  /** A frame that can be searched. */
  record Timed(FrameRow row, Bench.Moment moment) {}

  private final FrameMessages messages;

  /** The frames whose headers give whole seconds, and those whose headers give more. */
  private final List<FrameRow> cut = new ArrayList<>();

  private final List<FrameRow> exact = new ArrayList<>();

  private FrameTimes(FrameMessages messages) {
    this.messages = messages;
  }

  /** Those that cannot are named in the messages. */
  static List<Timed> of(List<FrameRow> rows, Bench bench, FrameMessages messages) {
    Map<FrameRow, Bench.Request> requests = new LinkedHashMap<>();
    var times = new FrameTimes(messages);
    rows.forEach(
        row -> times.request(row, bench.folder()).ifPresent(request -> requests.put(row, request)));
    if (times.exact.isEmpty()) {
      times.cut.forEach(
          row ->
              messages.doubtful(
                  row,
                  "time",
                  "No DATE-OBS has decimals, and a second is 15″ of longitude. Give the exact middle of each exposure in the column time, also if it began on the second."));
    }
    Iterator<Bench.Moment> moments = bench.moments(List.copyOf(requests.values())).iterator();
    var timed = new ArrayList<Timed>();
    requests.forEach(
        (row, request) -> {
          Bench.Moment moment = moments.next();
          if (moment.obstacle().isPresent()) {
            messages.failed(
                row,
                moment.obstacle().get().replaceFirst("(?s)^column (\\w+):.*", "$1"),
                moment.obstacle().get());
          } else if (!(CameraColumns.or(moment.settings(), CameraColumns.PIXEL, 0) > 0)) {
            messages.failed(
                row,
                "night",
                "The camera's scale is not known. Give the night an instrument, and that its pixel_arcsec, to 5%.");
          } else {
            timed.add(new Timed(row, moment));
            if (!moment.isOnOwnScale()) {
              messages.doubtful(
                  row,
                  "time",
                  "Its header's TIMESYS is "
                      + request.scale()
                      + ", and the night's clock keeps another time. The header is believed; if it is wrong, fill in the column time.");
            }
          }
        });
    return timed;
  }

  private Optional<Bench.Request> request(FrameRow row, Path folder) {
    if (!row.method().equalsIgnoreCase(ZenithCamera.ID)) {
      messages.failed(
          row,
          "method",
          "Only the method " + ZenithCamera.ID + " takes frames. Correct the column method.");
      return Optional.empty();
    }
    if (!row.get("time").isEmpty()) {
      return Optional.of(row.request(row.get("time"), ""));
    }
    Map<String, String> header;
    try {
      header = ImageFiles.header(row.path(folder));
    } catch (IOException e) {
      messages.failed(row, "file", e.getMessage());
      return Optional.empty();
    }
    try {
      Exposure exposure = Exposure.of(header);
      (exposure.wholeSecond() ? cut : exact).add(row);
      return Optional.of(
          row.request(
              DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(exposure.middle()), exposure.scale()));
    } catch (IOException e) {
      messages.failed(
          row, "time", e.getMessage() + " Give the middle of the exposure in the column time.");
      return Optional.empty();
    }
  }
}
