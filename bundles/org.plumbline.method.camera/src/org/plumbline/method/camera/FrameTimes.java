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

  private FrameTimes() {}

  /** Those that cannot are named in the messages. */
  static List<Timed> of(List<FrameRow> rows, Bench bench, FrameMessages messages) {
    Map<FrameRow, Bench.Request> requests = new LinkedHashMap<>();
    rows.forEach(
        row ->
            request(row, bench.folder(), messages)
                .ifPresent(request -> requests.put(row, request)));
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

  private static Optional<Bench.Request> request(
      FrameRow row, Path folder, FrameMessages messages) {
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
