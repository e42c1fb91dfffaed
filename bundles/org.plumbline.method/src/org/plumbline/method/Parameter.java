package org.plumbline.method;

import static org.plumbline.method.Angles.ARCSECOND;

/**
 * A quantity in a method's condition, beside time and latitude.
 *
 * @param name lower case; sets of a night share a night's parameter by it, and results show it
 * @param value the starting value, or the value held
 * @param limit the largest standard deviation at which estimating it is of use. If it is held for
 *     want of geometry, that is also the error that it passes on.
 */
public record Parameter(
    String name, Unit unit, Scope scope, Role role, double value, double limit) {
  public Parameter {
    if (role == Role.RANDOM && (scope != Scope.SET || !(limit > 0 && Double.isFinite(limit)))) {
      throw new IllegalArgumentException(
          "A random parameter is a set's, and has a standard deviation: " + name);
    }
  }

  /** Over what a parameter is constant. */
  public enum Scope {
    SET,
    NIGHT,
    /** The azimuth of the mark of that name: a result of set, night and station. */
    MARK,
    /**
     * One value for all nights with an instrument, such as its flexure.
     *
     * @since 1.1
     */
    INSTRUMENT,
    /**
     * One value for all nights of an observer.
     *
     * @since 1.1
     */
    OBSERVER
  }

  /** Whether the engine estimates a parameter. */
  public enum Role {
    /** The set fails if it cannot be estimated. */
    UNKNOWN,
    /**
     * Estimated where the geometry allows; else held, with a warning if that bears on the result.
     */
    OPTIONAL,
    /** Like {@link #OPTIONAL}, but its value comes from a model, so holding it needs no warning. */
    REFINED,
    /** Never estimated. The error budget gives the sensitivity to it. */
    HELD,
    /**
     * An error that several pointings of a set share, of which the limit is the standard deviation.
     * It is estimated with that as its prior.
     *
     * @since 1.2
     */
    RANDOM
  }

  /** The name under which the error budget looks for the tilt. */
  public static final String LEVEL = "level";

  /** The name under which results and budget look for the collimation. */
  public static final String COLLIMATION = "collimation";

  /**
   * The name of a factor on {@link Site#refraction}, whose error depends on the night's weather.
   *
   * @since 1.1
   */
  public static final String REFRACTION_SCALE = "refraction_scale";

  public static Parameter unknown(String name, Unit unit, Scope scope, double start) {
    return new Parameter(name, unit, scope, Role.UNKNOWN, start, Double.POSITIVE_INFINITY);
  }

  /** A small angle that starts at zero. */
  public static Parameter optional(String name, Scope scope, double limit) {
    return new Parameter(name, Unit.ARCSECONDS, scope, Role.OPTIONAL, 0, limit);
  }

  public static Parameter held(String name, Unit unit, Scope scope, double value) {
    return new Parameter(name, unit, scope, Role.HELD, value, 0);
  }

  /**
   * A small angle by which a group of a set's pointings is off together, such as the tilt of one
   * frame.
   *
   * @since 1.2
   */
  public static Parameter random(String name, double error) {
    return new Parameter(name, Unit.ARCSECONDS, Scope.SET, Role.RANDOM, 0, error);
  }

  public static Parameter azimuthOf(String mark, double start) {
    return unknown(mark, Unit.DEGREES, Scope.MARK, start);
  }

  /**
   * An error common to the level readings of a set, held at zero. The engine adds it for a method
   * that reads {@link Column#LEVEL} and lacks it.
   */
  public static Parameter level() {
    return held(LEVEL, Unit.ARCSECONDS, Scope.SET, 0);
  }

  /** The night's collimation: held if the book gives it, else estimated where the faces allow. */
  public static Parameter collimation(Values settings) {
    return settings.has(Column.COLLIMATION)
        ? held(COLLIMATION, Unit.ARCSECONDS, Scope.NIGHT, settings.get(Column.COLLIMATION))
        : optional(COLLIMATION, Scope.NIGHT, 10 * ARCSECOND);
  }
}
