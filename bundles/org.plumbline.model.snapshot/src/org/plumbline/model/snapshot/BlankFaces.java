package org.plumbline.model.snapshot;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static org.plumbline.method.Angles.DEGREE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.RowReference;
import org.plumbline.method.Angles;
import org.plumbline.method.Column;
import org.plumbline.method.Values;
import org.plumbline.model.book.Fields;
import org.plumbline.reduction.input.RowInput;

/** Tells the faces of a set that has none written, where its directions differ by 180°. */
final class BlankFaces {
  /** No star moves so far during a set, and readings in gon differ by twice as much. */
  private static final double NEAR = 10 * DEGREE;

  private final List<RowInput> rows;

  /** Indices of the set's rows, and their faces; each target's first sight is taken as face I. */
  private final List<Integer> members;

  private final int[] faces;

  private BlankFaces(List<RowInput> rows, List<Integer> members) {
    this.rows = rows;
    this.members = members;
    faces = new int[members.size()];
  }

  /**
   * The rows with their faces.
   *
   * @param unsettled takes the index of each set whose faces cannot be told
   */
  static List<RowInput> fill(
      List<RowInput> rows, Values settings, List<Fault> faults, IntConsumer unsettled) {
    Map<Integer, List<Integer>> sets = new TreeMap<>();
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).values().has(Column.DIRECTION) && rows.get(i).isUsed()) {
        sets.computeIfAbsent(rows.get(i).set(), any -> new ArrayList<>()).add(i);
      }
    }
    if (sets.isEmpty()) {
      return rows;
    }
    var filled = new ArrayList<>(rows);
    double collimation = settings.has(Column.COLLIMATION) ? settings.get(Column.COLLIMATION) : 0;
    for (var entry : sets.entrySet()) {
      var set = new BlankFaces(filled, entry.getValue());
      if (!set.compareDirections()) {
        continue;
      }
      RowReference first = set.row(0).source();
      if (set.followZenithReadings() || set.isInUsualOrder()) {
        collimation += set.write(collimation);
        faults.add(
            Fault.note(
                    FaultCode.FACES_INFERRED,
                    "No faces are written, so they are told from the directions, which differ by 180°.")
                .at(first, Fields.FACE.name()));
      } else {
        unsettled.accept(entry.getKey());
        faults.add(
            Fault.error(
                    FaultCode.CELL_BLANK,
                    "The directions are in two faces, and their order does not tell which belong together, so the azimuth could be 180° off. Write the faces.")
                .at(first, Fields.FACE.name()));
      }
    }
    return Collections.unmodifiableList(filled);
  }

  private RowInput row(int member) {
    return rows.get(members.get(member));
  }

  private double direction(int member) {
    return row(member).values().get(Column.DIRECTION);
  }

  /**
   * Says whether all faces are blank, and the readings on each target fall into two opposite ones.
   */
  private boolean compareDirections() {
    Map<String, Integer> last = new HashMap<>();
    for (int i = 0; i < faces.length; i++) {
      Integer before = last.put(row(i).target().name(), i);
      double turn = before == null ? 0 : abs(Angles.signed(direction(i) - direction(before)));
      if (row(i).face() != 0 || turn > NEAR && turn < PI - NEAR) {
        return false;
      }
      faces[i] = before == null ? 1 : turn > NEAR ? -faces[before] : faces[before];
    }
    return Arrays.stream(faces).anyMatch(face -> face < 0);
  }

  private boolean hasZenithReadings() {
    return IntStream.range(0, faces.length).allMatch(i -> row(i).values().has(Column.ZENITH))
        && IntStream.range(0, faces.length).anyMatch(i -> zenithFace(i) < 0);
  }

  private int zenithFace(int member) {
    return Angles.signed(row(member).values().get(Column.ZENITH)) < 0 ? -1 : 1;
  }

  private boolean followZenithReadings() {
    if (hasZenithReadings()) {
      Arrays.setAll(faces, this::zenithFace);
    }
    return hasZenithReadings();
  }

  /**
   * An observer turns the instrument seldom: no target would save a turn by being first sighted in
   * face II.
   */
  private boolean isInUsualOrder() {
    Map<String, Integer> saved = new HashMap<>();
    for (int i = 1; i < faces.length; i++) {
      if (!row(i).target().name().equals(row(i - 1).target().name())) {
        saved.merge(row(i).target().name(), -faces[i] * faces[i - 1], Integer::sum);
        saved.merge(row(i - 1).target().name(), -faces[i] * faces[i - 1], Integer::sum);
      }
    }
    return saved.values().stream().allMatch(turns -> turns < 0);
  }

  /**
   * Writes the faces so that the collimation of the set's marks has the sign of that known so far,
   * and returns it.
   */
  private double write(double known) {
    double collimation = 0;
    Map<String, Integer> last = new HashMap<>();
    for (int i = 0; i < faces.length; i++) {
      Integer before = row(i).target().isInSky() ? null : last.put(row(i).target().name(), i);
      if (before != null && faces[before] != faces[i]) {
        collimation += faces[before] * Angles.signed(direction(i) - direction(before) - PI) / 2;
      }
    }
    int sign = collimation * known < 0 && !hasZenithReadings() ? -1 : 1;
    for (int i = 0; i < faces.length; i++) {
      RowInput row = row(i);
      rows.set(members.get(i), row.read(row.time(), sign * faces[i], row.wire(), row.values()));
    }
    return sign * collimation;
  }
}
