package org.plumbline.model.snapshot;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.DEGREE;

import java.util.List;
import java.util.Set;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Fix;
import org.plumbline.core.fault.RowReference;
import org.plumbline.core.notation.Meridians;
import org.plumbline.core.notation.Numbers;
import org.plumbline.core.notation.Packed;
import org.plumbline.core.notation.Print;
import org.plumbline.method.Angles;
import org.plumbline.model.Campaign;
import org.plumbline.model.Row;
import org.plumbline.model.Station;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.book.Quantity;
import org.plumbline.model.book.RowReader;
import org.plumbline.reduction.input.KnownGeoid;
import org.plumbline.reduction.input.StationInput;

/** Parses the stations. */
final class StationReader {
  /** Decimal degrees look packed by chance less often than this. */
  private static final double UNLIKELY = 0.001;

  private StationReader() {}

  static List<StationInput> read(Campaign campaign, RowReader reader) {
    Set<Row> misnamed = reader.checkNames(campaign.getStations(), Fields.STATION);
    checkPacked(campaign, reader, List.of(Fields.LATITUDE, Fields.LONGITUDE));
    checkPacked(campaign, reader, List.of(Fields.GEODETIC_LATITUDE, Fields.GEODETIC_LONGITUDE));
    return campaign.getStations().stream()
        .map(station -> read(station, reader, misnamed.contains(station)))
        .toList();
  }

  private static StationInput read(Station station, RowReader reader, boolean misnamed) {
    int before = reader.errors();
    boolean fixed =
        List.of("yes", "true", "1").contains(reader.keyword(station, Fields.LONGITUDE_FIXED));
    if (fixed && Quantity.LONGITUDE.given(station, reader) == null) {
      reader.require(station, Fields.LONGITUDE);
    }
    Double meridian =
        reader.convention(
            station, Fields.PRIME_MERIDIAN, Meridians.names(), Fields.PRIME_MERIDIAN::number);
    double geodetic = Quantity.GEODETIC_LONGITUDE.read(station, reader);
    double longitude = Quantity.LONGITUDE.read(station, reader);
    if (meridian != null
        && meridian != 0
        && !Double.isNaN(geodetic)
        && !(abs(geodetic - longitude) > abs(meridian) * DEGREE / 2)) {
      reader.warn(
          FaultCode.CELLS_CONFLICT,
          station,
          Fields.GEODETIC_LONGITUDE,
          "This counts from Greenwich: prime_meridian holds for longitude alone. If it does not, add "
              + Print.degrees(meridian, 3)
              + " to it.");
    }
    return new StationInput(
        reader.reference(station),
        Cells.name(station),
        Quantity.LATITUDE.read(station, reader),
        Angles.signed(longitude + (meridian == null ? 0 : meridian * DEGREE)),
        Quantity.HEIGHT.read(station, reader),
        Quantity.GEODETIC_LATITUDE.read(station, reader),
        Angles.signed(geodetic),
        reader.angle(station, Fields.POSITION_ERROR),
        known(station, reader),
        fixed,
        misnamed || reader.errors() > before);
  }

  private static boolean looksPacked(List<String> cells) {
    // A value with fewer than four decimals is rounded, and its digits are no evidence.
    return cells.stream()
            .allMatch(
                text ->
                    Numbers.isDecimal(text) && !Double.isNaN(Packed.unpack(Numbers.parse(text))))
        && Packed.chance(
                cells.stream()
                    .filter(text -> text.matches(".*[.,]\\d{3}\\d*[1-9].*"))
                    .mapToDouble(Numbers::parse)
                    .toArray())
            < UNLIKELY;
  }

  /** One station's digits prove nothing, but those of several do. */
  private static void checkPacked(Campaign campaign, RowReader reader, List<Field> pair) {
    List<Station> given =
        campaign.getStations().stream()
            .filter(
                station -> pair.stream().anyMatch(field -> !Cells.text(station, field).isEmpty()))
            .toList();
    List<String> cells =
        given.stream()
            .flatMap(station -> pair.stream().map(field -> Cells.text(station, field)))
            .filter(text -> !text.isEmpty())
            .toList();
    if (!looksPacked(cells)) {
      return;
    }
    double effect =
        cells.stream()
            .mapToDouble(Numbers::parse)
            .map(number -> abs(Packed.unpack(number) - number))
            .max()
            .orElse(0);
    List<RowReference> rows = given.stream().map(reader::reference).toList();
    String north = pair.get(0).name();
    String east = pair.get(1).name();
    reader
        .faults()
        .add(
            Fault.warning(
                    FaultCode.ANGLES_DOUBTFUL,
                    "The values of "
                        + north
                        + " and "
                        + east
                        + " all look packed as DDD.MMSS, which would move a station by up to "
                        + Print.decimal(effect * 60, 0)
                        + "′. If they are, name the columns "
                        + north
                        + "_dms and "
                        + east
                        + "_dms; if not, write one of them with °.")
                .at(rows.get(0), north)
                .mendedBy(
                    Fix.move(rows, north, north + "_dms")
                        .and(Fix.move(rows, east, east + "_dms"))));
  }

  private static KnownGeoid known(Station station, RowReader reader) {
    var known =
        new KnownGeoid(
            reader.angle(station, Fields.XI),
            reader.angle(station, Fields.ETA),
            reader.angle(station, Fields.DEFLECTION_ERROR),
            reader.number(station, Fields.GEOID_HEIGHT),
            reader.number(station, Fields.GEOID_HEIGHT_ERROR));
    if (known.hasDeflection() || known.hasHeight()) {
      if (Quantity.GEODETIC_LATITUDE.given(station, reader) == null
          && Quantity.LATITUDE.given(station, reader) == null) {
        reader.require(station, Fields.GEODETIC_LATITUDE);
      }
      if (Quantity.GEODETIC_LONGITUDE.given(station, reader) == null
          && Quantity.LONGITUDE.given(station, reader) == null) {
        reader.require(station, Fields.GEODETIC_LONGITUDE);
      }
    }
    return known;
  }
}
