package org.plumbline.reduction.reread;

import static org.plumbline.method.Angles.DEGREE;

import java.util.ArrayList;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Fix;
import org.plumbline.core.notation.Meridians;
import org.plumbline.reduction.input.ColumnNames;
import org.plumbline.reduction.input.StationInput;

/**
 * A coordinate that has no letter may lack its sign; a longitude may count from another meridian.
 */
final class SignRereadings {
  private SignRereadings() {}

  /** Another meridian is tried only where the longitude is observed. */
  static Stream<Rereading> of(Version book, boolean observed) {
    double latitude = book.expected().latitude();
    double longitude = book.expected().longitude();
    var all = new ArrayList<Rereading>();
    if (book.night().clock().kind().isUniversal() && !book.states(ColumnNames.LONGITUDE)) {
      all.add(
          Rereading.ofTime(
                  "the station lies " + (longitude > 0 ? "west" : "east") + " of Greenwich",
                  fault(
                      book,
                      ColumnNames.LONGITUDE,
                      "Check the sign of its longitude: east is positive."),
                  version -> version.at(version.held().latitude(), -longitude))
              .usualByDay());
    }
    if (!book.states(ColumnNames.LATITUDE)) {
      all.add(
          new Rereading(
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
          Rereading.ofTime(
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

  private static Rereading meridian(Version book, String name) {
    Fault fault =
        Fault.warning(FaultCode.SIGN_DOUBTFUL, "Set prime_meridian to " + name + ".")
            .at(book.expected().source(), ColumnNames.LONGITUDE)
            .mendedBy(Fix.set(book.expected().source(), ColumnNames.PRIME_MERIDIAN, name));
    double longitude = book.expected().longitude() + Meridians.degrees(name) * DEGREE;
    return Rereading.ofTime(
        "the station's longitude counts from " + name,
        fault,
        version -> version.at(version.held().latitude(), longitude));
  }

  /** At the geodetic coordinate, where that stands in for a blank one. */
  private static Fault fault(Version book, String column, String remedy) {
    StationInput station = book.expected();
    boolean geodetic =
        column.equals(ColumnNames.LATITUDE)
            ? station.latitude() == station.geodeticLatitude()
            : station.longitude() == station.geodeticLongitude();
    boolean standsIn = geodetic && !station.source().origin().columns().contains(column);
    return Fault.warning(FaultCode.SIGN_DOUBTFUL, remedy)
        .at(station.source(), standsIn ? "geodetic_" + column : column);
  }
}
