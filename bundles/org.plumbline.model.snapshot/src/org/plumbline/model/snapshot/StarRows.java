package org.plumbline.model.snapshot;

import static org.plumbline.method.Angles.DEGREE;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import org.plumbline.astro.place.CatalogueStar;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.model.Star;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.book.Quantity;
import org.plumbline.model.book.RowReader;

/** Reads rows of the stars table. */
public final class StarRows {
  private StarRows() {}

  /** Whether the row gives a place, and not just a name to look up. */
  public static boolean hasPlace(Star star) {
    return BookTable.STARS.fields().stream()
        .skip(1)
        .anyMatch(field -> field != Fields.MAGNITUDE && !Cells.text(star, field).isEmpty());
  }

  /** The star of a row. Its values mean nothing if the reader's count of errors grew. */
  public static CatalogueStar read(Star star, RowReader reader, String source) {
    reader.require(
        star,
        Objects.requireNonNullElse(Quantity.STAR_RA.given(star, reader), Fields.STAR_RA),
        Fields.STAR_DEC);
    for (Field motion : List.of(Fields.MOTION_RA, Fields.MOTION_DEC)) {
      if (Cells.text(star, motion).isEmpty()) {
        reader.warn(
            FaultCode.STAR_DATA_ASSUMED,
            star,
            motion,
            "No proper motion is given, so none is applied; a bright star moves about 0.1″ a year. Give it, or 0.");
      }
    }
    if (Cells.text(star, Fields.EPOCH).isEmpty()) {
      reader.warn(
          FaultCode.STAR_DATA_ASSUMED,
          star,
          Fields.EPOCH,
          "No epoch is given, so J2000 is taken; Hipparcos places are for 1991.25. Give it.");
    }
    ToDoubleBiFunction<Field, Double> value =
        (field, fallback) ->
            Objects.requireNonNullElse(reader.read(star, field, field::number), fallback);
    return new CatalogueStar(
        List.of(Cells.name(star)),
        Quantity.STAR_RA.read(star, reader) / DEGREE,
        reader.number(star, Fields.STAR_DEC),
        value.applyAsDouble(Fields.MOTION_RA, 0.0),
        value.applyAsDouble(Fields.MOTION_DEC, 0.0),
        value.applyAsDouble(Fields.PARALLAX, 0.0),
        value.applyAsDouble(Fields.RADIAL_VELOCITY, 0.0),
        value.applyAsDouble(Fields.EPOCH, 2000.0),
        Objects.requireNonNullElse(
            reader.convention(star, Fields.MAGNITUDE, List.of(), Fields.MAGNITUDE::number),
            Double.NaN),
        true,
        source,
        CatalogueStar.Accuracy.UNSTATED);
  }
}
