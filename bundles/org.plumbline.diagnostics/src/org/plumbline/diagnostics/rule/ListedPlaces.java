package org.plumbline.diagnostics.rule;

import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;

import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.plumbline.astro.place.CatalogueStar;
import org.plumbline.astro.place.StarMotion;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Fix;
import org.plumbline.core.fault.RowReference;
import org.plumbline.core.notation.Days;
import org.plumbline.core.notation.Print;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.result.Results;

/** A star of the book's own table that is far from the catalogue's star of that name. */
final class ListedPlaces implements Rule<Results> {
  /** Wider than the bright double stars, whose other component may be meant. */
  private static final double FAR = 25 * ARCSECOND;

  /** Precession moves a place by this much in a year at most. */
  private static final double PRECESSION = 50.3 * ARCSECOND;

  private static final double OLDEST_EQUINOX_YEARS = 200;

  @Override
  public Stream<Fault> check(Results results) {
    Snapshot snapshot = results.snapshot();
    return new TreeMap<>(snapshot.stars())
        .entrySet().stream()
            .flatMap(
                entry ->
                    entry.getValue().stream()
                        .flatMap(
                            own ->
                                results.stars().data().catalogue().find(own.name()).stream()
                                    .flatMap(
                                        listed ->
                                            compare(
                                                own,
                                                listed,
                                                snapshot.starRows().get(entry.getKey()))
                                                .stream())));
  }

  private static Optional<Fault> compare(
      CatalogueStar own, CatalogueStar listed, RowReference row) {
    // At the book's own epoch, so that a missing proper motion does not count.
    Vector3D known =
        new StarMotion(listed).direction((own.epoch() - 2000) * Days.PER_YEAR, Vector3D.ZERO);
    DoubleBinaryOperator off =
        (ascension, declination) ->
            Vector3D.angle(known, new Vector3D(ascension * DEGREE, declination * DEGREE));
    double distance = off.applyAsDouble(own.rightAscension(), own.declination());
    if (distance < FAR) {
      return Optional.empty();
    }
    Fault fault =
        Fault.warning(
                FaultCode.PLACE_DOUBTFUL,
                "This place is "
                    + Print.size(distance / ARCSECOND)
                    + " from the catalogue's "
                    + listed.name()
                    + ", and is used.")
            .at(row, "ra_deg");
    if (off.applyAsDouble(15 * own.rightAscension(), own.declination()) < distance / 10) {
      return Optional.of(
          fault
              .and("Its right ascension fits in hours: put h:m:s under ra.")
              .mendedBy(Fix.set(row, "ra_deg", Print.decimal(15 * own.rightAscension(), 9))));
    } else if (off.applyAsDouble(own.rightAscension(), -own.declination()) < distance / 10) {
      return Optional.of(fault.at(row, "dec_deg").and("Check the sign of its declination."));
    }
    return Optional.of(
        fault.and(
            distance < PRECESSION * OLDEST_EQUINOX_YEARS
                ? "It may be an apparent place, or a mean place of another equinox than J2000. Give the ICRS place here, or the apparent one in the rows' ra and dec."
                : "Check its name and its place."));
  }
}
