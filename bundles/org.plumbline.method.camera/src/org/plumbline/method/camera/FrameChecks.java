package org.plumbline.method.camera;

import static java.lang.Math.cos;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** What is settled of the table frames without a look at the images. */
final class FrameChecks {
  private FrameChecks() {}

  /**
   * The frames that have no rows in the observations yet.
   *
   * @param held by frame, the first of its rows there
   */
  static List<FrameRow> unmeasured(
      List<FrameRow> all, Map<String, Map<String, String>> held, FrameMessages messages) {
    Set<String> seen = new HashSet<>();
    var open = new ArrayList<FrameRow>();
    for (FrameRow row : all) {
      String key = FrameRow.key(row.file());
      if (key.isEmpty()) {
        messages.failed(row, "file", "The column file is blank. Name the image.");
      } else if (!seen.add(key)) {
        messages.failed(row, "file", "The file is named before. Correct one of the two rows.");
      } else if (held.containsKey(key)) {
        compare(row, held.get(key), messages);
      } else {
        open.add(row);
      }
    }
    return open;
  }

  /**
   * Once a frame has rows, they hold; a change of the table frames must not pass for one of theirs.
   */
  private static void compare(FrameRow row, Map<String, String> first, FrameMessages messages) {
    if (first.containsKey(CameraColumns.EXCLUDE.name())) {
      return;
    }
    for (String column : List.of("night", "set", "time", "face", CameraColumns.EXCLUDE.name())) {
      String there = FrameRow.key(first.getOrDefault(column, ""));
      String here = FrameRow.key(row.get(column));
      if (!here.isEmpty()
          && !here.equals(there)
          && !(column.equals("set") && there.startsWith(here + "."))) {
        messages.doubtful(
            row,
            column,
            "Its rows in the observations differ in the column "
                + column
                + ", and they hold. Change them too, or delete them to have it measured anew.");
      }
    }
  }

  /**
   * The set of each frame. One of too many frames is split into pairs, 1.1, 1.2 and so on, by the
   * order in each face.
   */
  static Map<FrameRow, String> sets(List<FrameRow> open, Map<FrameRow, Frame> frames) {
    Map<FrameRow, String> sets = new HashMap<>();
    open.forEach(row -> sets.put(row, row.get("set")));
    open.stream()
        .map(frames::get)
        .filter(Objects::nonNull)
        .collect(Collectors.groupingBy(Frame::set))
        .values()
        .stream()
        .filter(set -> set.size() > SetFrame.MOST_FRAMES)
        .forEach(set -> split(set, sets));
    return sets;
  }

  /** The frames that one face has more are spread over the pairs. */
  private static void split(List<Frame> set, Map<FrameRow, String> sets) {
    double turn = set.get(0).plate().turn();
    Collection<List<Frame>> faces =
        set.stream()
            .collect(Collectors.partitioningBy(frame -> cos(frame.plate().turn() - turn) > 0))
            .values();
    int pairs = Math.max(1, faces.stream().mapToInt(List::size).min().orElse(0));
    for (List<Frame> face : faces) {
      for (int i = 0; i < face.size(); i++) {
        sets.put(
            face.get(i).row(), face.get(i).row().get("set") + "." + (i * pairs / face.size() + 1));
      }
    }
  }
}
