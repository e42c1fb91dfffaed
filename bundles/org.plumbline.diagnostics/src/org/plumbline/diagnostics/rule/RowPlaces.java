package org.plumbline.diagnostics.rule;

import static org.plumbline.method.Angles.ARCSECOND;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.plumbline.astro.place.Ephemeris;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Days;
import org.plumbline.core.notation.Print;
import org.plumbline.method.Angles;
import org.plumbline.method.Place;
import org.plumbline.reduction.input.ColumnNames;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.input.Stars;
import org.plumbline.reduction.input.Target;
import org.plumbline.reduction.result.NightResult;

/**
 * An apparent place in the rows that is far from the one which the catalogue gives for that night.
 */
final class RowPlaces {
  /** Almanacs of the early 1800s are off by some seconds; aberration alone is up to 20″. */
  private static final double FAR = 4 * ARCSECOND;

  private static final double FAR_BEFORE_1900 = 8 * ARCSECOND;
  private static final double DAY_1900 = 15020;

  /** A mean place for the year lacks aberration, nutation and up to a year's precession. */
  private static final double MEAN_PLACE = 80 * ARCSECOND;

  private RowPlaces() {}

  static List<Fault> check(NightResult night, Stars stars) {
    double time = night.span().first() - Days.J2000;
    List<Fault> faults = check(night, stars, time);
    for (int years = -1; years <= 1 && !faults.isEmpty(); years += 2) {
      double other = time + years * Days.PER_YEAR;
      if (Ephemeris.covers(other) && check(night, stars, other).isEmpty() && faults.size() > 1) {
        return List.of(
            Fault.warning(
                    FaultCode.DATE_DOUBTFUL,
                    "The places in the rows are those of a year "
                        + (years < 0 ? "earlier" : "later")
                        + "; a year is up to 50″ in a place, and 15′ in a longitude. Check the year, and that of the almanac.")
                .at(night.input().source(), ColumnNames.DATE));
      }
    }
    return faults;
  }

  private static List<Fault> check(NightResult night, Stars stars, double time) {
    var faults = new ArrayList<Fault>();
    Set<String> seen = new HashSet<>();
    var ephemeris = new Ephemeris();
    for (RowInput row : night.input().rows()) {
      if (row.target() instanceof Target.PlacedStar placed
          && row.isUsed()
          && seen.add(placed.name())
          && Ephemeris.covers(time)) {
        Optional<Stars.Found> found = stars.find(placed.name()).filter(one -> one.star().fit());
        if (found.isPresent()) {
          Ephemeris.ApparentPlace apparent = ephemeris.place(found.get().motion(), time);
          compare(
                  placed.place(),
                  found.get(),
                  apparent,
                  night.input().day() < DAY_1900 ? FAR_BEFORE_1900 : FAR)
              .ifPresent(
                  message ->
                      faults.add(
                          Fault.warning(FaultCode.PLACE_DOUBTFUL, message)
                              .at(row.source(), column(placed.place(), apparent))));
        }
      }
    }
    return faults;
  }

  /** The declination, if nearly all of the difference is there. */
  private static String column(Place own, Ephemeris.ApparentPlace apparent) {
    double east =
        Angles.signed(own.rightAscension() - apparent.rightAscension())
            * Math.cos(apparent.declination());
    return Math.abs(own.declination() - apparent.declination()) > 5 * Math.abs(east)
        ? ColumnNames.DEC
        : ColumnNames.RA;
  }

  private static Optional<String> compare(
      Place own, Stars.Found star, Ephemeris.ApparentPlace apparent, double far) {
    var given = new Vector3D(own.rightAscension(), own.declination());
    double distance =
        Vector3D.angle(given, new Vector3D(apparent.rightAscension(), apparent.declination()));
    if (distance < far) {
      return Optional.empty();
    }
    boolean standard =
        Vector3D.angle(given, star.motion().direction(0, Vector3D.ZERO)) < distance / 10;
    String cause =
        standard
            ? "It is the mean place for J2000."
            : distance < MEAN_PLACE
                ? "It may be a mean place, or one for another date."
                : "Check the name, the date and the equinox; it may be a mean place.";
    return Optional.of(
        "The place of "
            + own.star()
            + " is "
            + Print.size(distance / ARCSECOND)
            + " from the catalogue's apparent place, and is used. "
            + cause
            + " Give the apparent place of the night, or clear ra and dec.");
  }
}
