package org.plumbline.method;

import static java.lang.Math.abs;
import static java.lang.Math.asin;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * The condition of any transit instrument: s · Q = −sin f, with f = offset + face · (c + w).
 *
 * <p>Q is one end of the horizontal axis, at the altitude that the level gives; s is the star, c
 * the collimation and w the wire's distance. Wires without a distance become parameters of the
 * night.
 */
public abstract class TransitModel implements SetModel {
  /** The columns and settings that this model reads. */
  public static final List<Column> COLUMNS =
      List.of(
          Column.WIRE,
          Column.OFFSET,
          Column.LEVEL,
          Column.COLLIMATION,
          Column.MAGNIFICATION,
          Column.A0,
          Column.B0,
          Column.STAR_ERROR);

  /** The index of Q's azimuth among the parameters. */
  protected static final int AZIMUTH = 0;

  private static final int LEVEL = 1;

  /**
   * Below this, three terms of a series give an inverse sine or tangent to the last digit, ten
   * times as fast.
   */
  private static final double SMALL = 0.003;

  private record Axis(double azimuth, double altitude, Vector direction) {}

  /**
   * The pointings of a set mostly share it. Any thread may replace it, and each checks what it
   * reads.
   */
  private Axis lastAxis;

  private final List<Parameter> parameters;
  private final Map<String, Integer> unknownWires = new HashMap<>();
  private final List<String> warnings;
  private final int collimation;
  private final double timingError;
  private final double sightingError;

  /** Sets up the model with Q at an approximate azimuth, from north through east. */
  protected TransitModel(SetData set, double azimuth) {
    var list =
        new ArrayList<>(
            List.of(
                Parameter.unknown("axis_azimuth", Unit.DEGREES, Parameter.Scope.SET, azimuth),
                Parameter.level()));
    boolean collimated = false;
    boolean idleWire = false;
    for (Pointing pointing : set.pointings()) {
      boolean unknown = isUnknownWire(pointing);
      if (pointing.face() == 0) {
        idleWire |= unknown || pointing.has(Column.WIRE) && pointing.get(Column.WIRE) != 0;
      } else if (unknown && unknownWires.putIfAbsent(pointing.wire(), list.size()) == null) {
        list.add(
            Parameter.optional("wire_" + pointing.wire(), Parameter.Scope.NIGHT, 600 * ARCSECOND));
      }
      // An unknown wire takes the collimation up, so that needs no parameter of its own.
      collimated |= pointing.face() != 0 && (!unknown || set.settings().has(Column.COLLIMATION));
    }
    collimation = collimated ? list.size() : -1;
    if (collimated) {
      list.add(Parameter.collimation(set.settings()));
    }
    parameters = List.copyOf(list);
    warnings =
        idleWire
            ? List.of(
                "A pointing names a wire but no face, so the wire's distance is not applied. Give the face.")
            : List.of();
    timingError = set.settings().get(Column.A0);
    sightingError = set.settings().get(Column.B0) / set.settings().get(Column.MAGNIFICATION);
  }

  private static boolean isUnknownWire(Pointing pointing) {
    return !pointing.wire().isEmpty() && !pointing.has(Column.WIRE);
  }

  @Override
  public final List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public Condition condition(Pointing pointing, Vector star, IntToDoubleFunction values) {
    Vector axis =
        axis(
            values.applyAsDouble(AZIMUTH),
            pointing.get(Column.LEVEL) + values.applyAsDouble(LEVEL));
    double sine = star.dot(axis);
    double slope = 1 / sqrt(1 - sine * sine);
    double horizontal = sqrt(1 - axis.up() * axis.up());
    double[] derivatives = new double[parameters.size()];
    derivatives[AZIMUTH] = slope * (star.east() * axis.north() - star.north() * axis.east());
    derivatives[LEVEL] = slope * (star.up() - sine * axis.up()) / horizontal;
    if (collimation >= 0) {
      derivatives[collimation] = pointing.face();
    }
    if (isUnknownWire(pointing) && unknownWires.containsKey(pointing.wire())) {
      derivatives[unknownWires.get(pointing.wire())] = pointing.face();
    }
    return new Condition(
        distance(pointing, values)
            + (abs(sine) < SMALL
                ? sine + sine * sine * sine * (1.0 / 6 + sine * sine * (3.0 / 40))
                : asin(sine)),
        axis.times(slope),
        derivatives);
  }

  private Vector axis(double azimuth, double altitude) {
    Axis known = lastAxis;
    if (known == null || known.azimuth() != azimuth || known.altitude() != altitude) {
      known = new Axis(azimuth, altitude, Vector.toward(azimuth, altitude));
      lastAxis = known;
    }
    return known.direction();
  }

  /** One transit has a₀² sin² p cos² q + b₀² / V² across the wire (Niethammer 1947). */
  @Override
  public Noise noise(Pointing pointing, Vector star, double speed) {
    return new Noise(timingError * speed, sightingError);
  }

  /** The pointing's f; NaN at an unknown wire that no pointing of the set uses. */
  protected final double distance(Pointing pointing, IntToDoubleFunction values) {
    double wire = 0;
    if (pointing.has(Column.WIRE)) {
      wire = pointing.get(Column.WIRE);
    } else if (pointing.face() != 0 && isUnknownWire(pointing)) {
      Integer index = unknownWires.get(pointing.wire());
      wire = index == null ? Double.NaN : values.applyAsDouble(index);
    }
    return pointing.get(Column.OFFSET) + pointing.face() * (collimation(values) + wire);
  }

  /** The collimation c; zero where no pointing depends on it. */
  protected final double collimation(IntToDoubleFunction values) {
    return collimation < 0 ? 0 : values.applyAsDouble(collimation);
  }

  /**
   * The sidereal time at which a star is 90° + f from Q. It is exact, also for a slow star, and NaN
   * if the star never gets there.
   *
   * @param near a time near the passage wanted
   */
  public static double passage(Site site, Place star, Vector axis, double f, double near) {
    // As the sky turns by an angle θ, s · Q = steady + along · cos θ + across · sin θ.
    Vector now = site.direction(star, near);
    double steady = now.dot(site.pole()) * axis.dot(site.pole());
    double along = now.dot(axis) - steady;
    double across = site.motion(now).dot(axis);
    // That is a quadratic in tan(θ / 2), whose smaller root is the nearer passage.
    double constant = steady + sin(f);
    double tangent =
        -(constant + along)
            / (across
                + Math.copySign(
                    sqrt(across * across + (along - constant) * (along + constant)), across));
    double squared = tangent * tangent;
    return near
        + 2
            * (abs(tangent) < SMALL
                ? tangent * (1 - squared * (1.0 / 3 - squared / 5))
                : Math.atan(tangent));
  }

  /**
   * Plans a star's passage through the axis equator of Q, with reversal half way.
   *
   * @param step the distance between two micrometer contacts
   * @return empty if the star does not reach every contact
   */
  public static List<Pointing> contacts(
      Sky sky, Place star, Vector axis, double near, double step) {
    var pointings = new ArrayList<Pointing>();
    int half = (sky.transits() + 1) / 2;
    double sense = Math.signum(sky.site().motion(sky.site().direction(star, near)).dot(axis));
    for (int i = 0; i < sky.transits(); i++) {
      // The middle of the field is left out: the star crosses it during the reversal.
      double f = sense * step * (i < half ? half - i + 4 : half - i - 5);
      double time = passage(sky.site(), star, axis, f, near);
      if (Double.isNaN(time)) {
        return List.of();
      }
      pointings.add(
          Pointing.onStar(star, time, i < half ? 1 : -1, Values.EMPTY.with(Column.OFFSET, f)));
    }
    return pointings;
  }
}
