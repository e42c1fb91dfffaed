package org.plumbline.method.theodolite;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.asin;
import static java.lang.Math.cos;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.HOUR;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.plumbline.method.Angles;
import org.plumbline.method.Column;
import org.plumbline.method.Limb;
import org.plumbline.method.Place;
import org.plumbline.method.Pointing;
import org.plumbline.method.Sky;
import org.plumbline.method.Values;
import org.plumbline.method.Vector;

/** Plans rounds of zenith readings: one star in each of several azimuths, in both faces. */
final class ZenithRounds {
  private static final double INTERVAL = 40 * SECOND;
  private static final double BEST_ZENITH_DISTANCE = 35 * DEGREE;

  private ZenithRounds() {}

  /** A round begins every five minutes; its stars are spread evenly in azimuth, from north. */
  static List<List<Pointing>> propose(Sky sky, int stars) {
    var rounds = new ArrayList<List<Pointing>>();
    for (double start = sky.from(); start < sky.to(); start += 300 * SECOND) {
      var round = new ArrayList<Pointing>();
      for (int i = 0; i < stars; i++) {
        double time = start + 3 * i * INTERVAL;
        Vector wanted = Vector.toward(Angles.TURN * i / stars, PI / 2 - BEST_ZENITH_DISTANCE);
        nearest(sky, wanted, time)
            .ifPresent(
                star -> {
                  round.add(sight(sky, star, time, 1, 0));
                  round.add(sight(sky, star, time + INTERVAL, -1, 0));
                });
      }
      rounds.add(round);
    }
    return rounds;
  }

  private static Optional<Place> nearest(Sky sky, Vector wanted, double time) {
    double declination = asin(wanted.dot(sky.site().pole()));
    return sky.stars().stream()
        .filter(star -> abs(star.declination() - declination) < 15 * DEGREE)
        .max(Comparator.comparingDouble(star -> sky.site().direction(star, time).dot(wanted)))
        .filter(star -> sky.site().direction(star, time).dot(wanted) > cos(25 * DEGREE));
  }

  /** Rounds within 45° of the meridian. */
  static List<List<Pointing>> onSunForLatitude(Sky sky) {
    return SunSights.starts(sky)
        .filter(
            start -> abs(cos(azimuthOfSun(sky, start))) > cos(45 * DEGREE) && isClear(sky, start))
        .mapToObj(start -> onSun(sky, start))
        .toList();
  }

  /** Three rounds in a set, spread over two to six hours. */
  static List<List<Pointing>> onSunForPosition(Sky sky) {
    return SunSights.starts(sky)
        .boxed()
        .flatMap(
            start ->
                DoubleStream.of(1, 1.5, 2, 3)
                    .map(hours -> hours * HOUR - 120 * SECOND)
                    .filter(
                        step ->
                            start + 2 * step < sky.to()
                                && DoubleStream.of(start, start + step, start + 2 * step)
                                    .allMatch(time -> isClear(sky, time))
                                && abs(
                                        Angles.signed(
                                            azimuthOfSun(sky, start + 2 * step)
                                                - azimuthOfSun(sky, start)))
                                    > ZenithPosition.LEAST_SOLAR_SPREAD)
                    .mapToObj(
                        step ->
                            Stream.of(start, start + step, start + 2 * step)
                                .flatMap(time -> onSun(sky, time).stream())
                                .toList()))
        .toList();
  }

  private static double azimuthOfSun(Sky sky, double time) {
    return SunSights.centre(sky, time).azimuth();
  }

  /**
   * Each face has both limbs, so that a habit in touching them is not taken for the index error.
   */
  private static List<Pointing> onSun(Sky sky, double start) {
    var limbs = List.of(Limb.UPPER, Limb.LOWER, Limb.LOWER, Limb.UPPER).iterator();
    return SunSights.round(
        sky,
        start,
        (sun, time, face) -> {
          Limb limb = limbs.next();
          return sight(sky, sun, time, face, limb.inZenithDistance(sun.radius()))
              .with(Limb.COLUMN, limb.word());
        });
  }

  private static Pointing sight(Sky sky, Place star, double time, int face, double lowering) {
    double z = sky.site().direction(star, time).zenithDistance() + lowering;
    return Pointing.onStar(
        star,
        time,
        face,
        Values.EMPTY.with(Column.ZENITH, Angles.positive(face * (z - sky.site().refraction(z)))));
  }

  /** Near the zenith the disc has no upper and no lower limb that stays so for a round. */
  private static boolean isClear(Sky sky, double time) {
    return SunSights.centre(sky, time).zenithDistance() > 5 * DEGREE;
  }
}
