package org.plumbline.reduction.equation;

import org.plumbline.method.Parameter;
import org.plumbline.reduction.input.NightInput;

/**
 * An unknown or a considered parameter that the sets of a night share.
 *
 * @param parameter as a method declares it; null for time, latitude, rate and the scale of a column
 * @param value at which the night is linearised; its unknown is the correction to that
 */
public record Quantity(String key, Kind kind, Parameter parameter, double value) {
  /** The angle that turns a sidereal reading at the night's epoch into sidereal time. */
  public static final String TIME = "time";

  public static final String LATITUDE = "latitude";
  public static final String RATE = "clock_rate";

  /** The mark's name follows. */
  public static final String AZIMUTH = "azimuth ";

  /** What it is. */
  public enum Kind {
    TIME,
    LATITUDE,
    RATE,
    AZIMUTH,
    /** A method's parameter of the night, the instrument or the observer. */
    PARAMETER,
    /** A parameter that its sets cannot estimate for themselves. */
    ASSUMED,
    /** A method's parameter that is never estimated. */
    CONSTANT,
    /** The rate of a clock that the book takes as steady. */
    TREND,
    /** A factor on a column of the observations, less 1. */
    SCALE;

    public boolean isFixed() {
      return compareTo(CONSTANT) >= 0;
    }
  }

  /** Whether the nights of one instrument or one observer share it. */
  public boolean isCommon() {
    return kind == Kind.PARAMETER && parameter.scope() != Parameter.Scope.NIGHT;
  }

  public String owner(NightInput night) {
    return parameter.scope() == Parameter.Scope.OBSERVER ? night.observer() : night.instrument();
  }

  /** The kind of result that a key stands for: time, latitude or azimuth. */
  public static String resultOf(String key) {
    return key.startsWith(AZIMUTH) ? AZIMUTH.strip() : key;
  }
}
