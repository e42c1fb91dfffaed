package org.plumbline.diagnostics.reading;

import static org.plumbline.method.Angles.DEGREE;

import java.util.ArrayList;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Fix;
import org.plumbline.core.notation.Meridians;
import org.plumbline.reduction.adjustment.NightVersion;
import org.plumbline.reduction.input.ColumnNames;
import org.plumbline.reduction.input.StationInput;

/**
 * A coordinate that has no letter may lack its sign; a longitude may count from another meridian.
 */
final class SignReadings {
  private SignReadings() {}

  /** Another meridian is tried only where the longitude is observed. */
  static Stream<Reading> of(NightVersion book, boolean observed) {
    double latitude = book.station().latitude();
    double longitude = book.station().longitude();
    var all = new ArrayList<Reading>();
    if (book.night().clock().kind().isUniversal() && !book.states(ColumnNames.LONGITUDE)) {
      all.add(
          Reading.ofTime(
                  "the station lies " + (longitude > 0 ? "west" : "east") + " of Greenwich",
                  fault(
                      book,
                      ColumnNames.LONGITUDE,
                      "Check the sign of its longitude: east is positive."),
                  version -> version.at(version.station().latitude(), -longitude))
              .usualByDay());
    }
    if (!book.states(ColumnNames.LATITUDE)) {
      all.add(
          new Reading(
              "the station lies " + (latitude > 0 ? "south" : "north") + " of the equator",
              fault(
                  book, ColumnNames.LATITUDE, "Check the sign of its latitude: north is positive."),
              version -> version.at(-latitude, longitude),
              0,
              false,
              false));
    }
    if (all.size() == 2) {
      Fault fault =
          fault(
              book,
              ColumnNames.LATITUDE,
              "Check the signs of both coordinates: north and east are positive.");
      all.add(
          Reading.ofTime(
                  all.get(1).clause()
                      + ", and"
                      + all.get(0).clause().replace("the station lies", ""),
                  fault,
                  version -> version.at(-latitude, -longitude))
              .rare());
    }
    if (observed && !book.states(ColumnNames.PRIME_MERIDIAN)) {
      Stream.of("Ferro", "Paris", "Pulkovo").forEach(name -> all.add(meridian(book, name)));
    }
    return all.stream();
  }

  private static Reading meridian(NightVersion book, String name) {
    Fault fault =
        Fault.warning(FaultCode.SIGN_DOUBTFUL, "Set prime_meridian to " + name + ".")
            .at(book.station().source(), ColumnNames.LONGITUDE)
            .mendedBy(Fix.set(book.station().source(), ColumnNames.PRIME_MERIDIAN, name));
    double longitude = book.station().longitude() + Meridians.degrees(name) * DEGREE;
    return Reading.ofTime(
        "the station's longitude counts from " + name,
        fault,
        version -> version.at(version.station().latitude(), longitude));
  }

  /** At the geodetic coordinate, where that stands in for a blank one. */
  private static Fault fault(NightVersion book, String column, String remedy) {
    StationInput station = book.station();
    boolean geodetic =
        column.equals(ColumnNames.LATITUDE)
            ? station.latitude() == station.geodeticLatitude()
            : station.longitude() == station.geodeticLongitude();
    boolean standsIn = geodetic && !station.source().origin().columns().contains(column);
    return Fault.warning(FaultCode.SIGN_DOUBTFUL, remedy)
        .at(station.source(), standsIn ? "geodetic_" + column : column);
  }
}
