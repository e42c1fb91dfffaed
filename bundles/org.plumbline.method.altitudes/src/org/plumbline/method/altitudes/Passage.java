package org.plumbline.method.altitudes;

import static java.lang.Math.abs;
import static java.lang.Math.acos;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.plumbline.method.Place;
import org.plumbline.method.Pointing;
import org.plumbline.method.Sky;
import org.plumbline.method.Values;

/** A star's planned way through the wires of an almucantar. */
record Passage(List<Pointing> pointings, double azimuth) {
  private static final double WIRE_STEP = 40 * ARCSECOND;
  private static final double TIME_TO_RESET = 60 * SECOND;

  /** Nearer to the meridian a star takes many minutes through the wires. */
  private static final double LEAST_AZIMUTH = 8 * DEGREE;

  /** All passages through one zenith distance, in order of time. */
  static List<Passage> through(Sky sky, double zenithDistance) {
    var passages = new ArrayList<Passage>();
    for (Place star : sky.stars()) {
      for (int side = -1; side <= 1; side += 2) {
        double hourAngle = side * hourAngle(sky, star, zenithDistance);
        double time = sky.timeAt(star, hourAngle);
        if (time < sky.to()) {
          passages.add(at(sky, star, zenithDistance, hourAngle, time));
        }
      }
    }
    passages.removeIf(
        one ->
            Double.isNaN(one.begin() + one.end()) || abs(sin(one.azimuth())) < sin(LEAST_AZIMUTH));
    passages.sort(Comparator.comparingDouble(Passage::begin));
    return passages;
  }

  private static Passage at(
      Sky sky, Place star, double zenithDistance, double hourAngle, double time) {
    var pointings = new ArrayList<Pointing>();
    for (int i = 0; i < sky.transits(); i++) {
      int wire = hourAngle > 0 ? i : sky.transits() - 1 - i;
      double own =
          hourAngle(sky, star, zenithDistance + (wire - (sky.transits() - 1) / 2.0) * WIRE_STEP);
      pointings.add(
          Pointing.onStar(star, time - hourAngle + Math.copySign(own, hourAngle), 0, Values.EMPTY)
              .atWire(String.valueOf(wire + 1)));
    }
    return new Passage(pointings, sky.site().direction(star, time).azimuth());
  }

  /** NaN if the star never has that zenith distance. */
  private static double hourAngle(Sky sky, Place star, double zenithDistance) {
    double latitude = sky.site().latitude();
    return acos(
        (cos(zenithDistance) - sin(latitude) * sin(star.declination()))
            / (cos(latitude) * cos(star.declination())));
  }

  /**
   * Pairs of passages that suit, the second within a quarter of an hour, from 20° to 55° of zenith
   * distance.
   */
  static List<List<Pointing>> pairs(Sky sky, BiPredicate<Passage, Passage> suit) {
    var sets = new ArrayList<List<Pointing>>();
    for (int degrees = 20; degrees <= 55; degrees += 5) {
      List<Passage> passages = through(sky, degrees * DEGREE);
      for (int i = 0; i < passages.size(); i++) {
        Passage first = passages.get(i);
        passages.subList(i + 1, passages.size()).stream()
            .takeWhile(second -> second.begin() < first.end() + 900 * SECOND)
            .filter(second -> second.follows(first) && suit.test(first, second))
            .findFirst()
            .ifPresent(
                second ->
                    sets.add(
                        Stream.concat(first.pointings().stream(), second.pointings().stream())
                            .toList()));
      }
    }
    return sets;
  }

  double begin() {
    return pointings.get(0).time();
  }

  double end() {
    return pointings.get(pointings.size() - 1).time();
  }

  boolean follows(Passage other) {
    return begin() > other.end() + TIME_TO_RESET;
  }
}
