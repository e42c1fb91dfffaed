package org.plumbline.diagnostics.reading;

import static java.lang.Math.PI;
import static java.lang.Math.cos;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.method.Angles;
import org.plumbline.method.Column;
import org.plumbline.method.Limb;
import org.plumbline.method.Values;
import org.plumbline.reduction.adjustment.NightVersion;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.input.Target;

/** The horizontal circle may be written in another way, and the Sun's limbs may be exchanged. */
final class CircleReadings {
  private static final Map<String, String> OPPOSITE =
      Map.of("left", "right", "right", "left", "upper", "lower", "lower", "upper");

  private CircleReadings() {}

  static Stream<Reading> of(NightVersion book) {
    Predicate<RowInput> directed = row -> row.values().has(Column.DIRECTION);
    return Stream.of(
            changed(
                book,
                reduced(book.night()),
                row ->
                    row.values()
                        .with(
                            Column.DIRECTION,
                            Angles.positive(row.values().get(Column.DIRECTION) + PI)),
                "directions in face II are already reduced to face I, by 180° or 200 gon",
                FaultCode.CIRCLE_DOUBTFUL,
                Column.DIRECTION.name(),
                "Write them as they were read."),
            changed(
                book,
                directed,
                row ->
                    row.values()
                        .with(
                            Column.DIRECTION, Angles.positive(-row.values().get(Column.DIRECTION))),
                "the horizontal circle counts anticlockwise",
                FaultCode.CIRCLE_DOUBTFUL,
                Column.DIRECTION.name(),
                "Write each direction as 360° less its reading."),
            changed(
                book,
                row ->
                    row.target() instanceof Target.Sun
                        && OPPOSITE.containsKey(row.values().text(Limb.COLUMN)),
                row -> row.values().with(Limb.COLUMN, OPPOSITE.get(row.values().text(Limb.COLUMN))),
                "each limb of the Sun is the opposite one, as an inverting telescope shows it",
                FaultCode.LIMB_DOUBTFUL,
                Limb.COLUMN.name(),
                "Write the limb as the unaided eye sees it."))
        .flatMap(Optional::stream);
  }

  /** Empty if the night has no such row. */
  private static Optional<Reading> changed(
      NightVersion book,
      Predicate<RowInput> which,
      Function<RowInput, Values> change,
      String clause,
      FaultCode code,
      String column,
      String remedy) {
    return book.night().rows().stream()
        .filter(which.and(RowInput::isUsed))
        .findFirst()
        .map(
            first ->
                new Reading(
                    clause,
                    Fault.warning(code, remedy).at(first.source(), column),
                    version ->
                        version.with(
                            version
                                .night()
                                .withRows(
                                    version.night().rows().stream()
                                        .map(
                                            row ->
                                                which.test(row)
                                                    ? row.read(
                                                        row.time(),
                                                        row.face(),
                                                        row.wire(),
                                                        change.apply(row))
                                                    : row)
                                        .toList())),
                    0,
                    false,
                    false));
  }

  /**
   * The rows in face II that lie within a right angle of a row in face I on their target, in their
   * set.
   */
  private static Predicate<RowInput> reduced(NightInput night) {
    Map<List<Object>, Double> inFaceOne = new HashMap<>();
    night.rows().stream()
        .filter(row -> row.isUsed() && row.face() > 0 && row.values().has(Column.DIRECTION))
        .forEach(
            row ->
                inFaceOne.putIfAbsent(
                    List.of(row.set(), row.target().name()), row.values().get(Column.DIRECTION)));
    return row ->
        row.face() < 0
            && row.values().has(Column.DIRECTION)
            && cos(
                    row.values().get(Column.DIRECTION)
                        - inFaceOne.getOrDefault(
                            List.of(row.set(), row.target().name()), Double.NaN))
                > 0;
  }
}
