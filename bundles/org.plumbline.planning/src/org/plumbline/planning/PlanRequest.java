package org.plumbline.planning;

import java.time.LocalDate;
import java.util.List;
import org.plumbline.method.Values;
import org.plumbline.reduction.input.ClockKind;
import org.plumbline.reduction.input.InstalledMethod;

/**
 * What to plan. Angles are radians.
 *
 * @param instrument its name in the campaign, or the empty string
 * @param methods they take turns
 * @param faintest the magnitude; NaN leaves it to the planner
 * @param resetSeconds the least time between two sets
 * @param sunAltitude it is dark below this
 * @param start seconds of the day on the clock; NaN to begin at dusk
 * @param hours the programme ends this long after its start, or at dawn
 * @param byDay whether the Sun is observed on that date, and not the stars of its evening
 */
public record PlanRequest(
    String station,
    double latitude,
    double longitude,
    LocalDate date,
    ClockKind clock,
    String instrument,
    Values settings,
    List<InstalledMethod> methods,
    double faintest,
    int transits,
    int polePointings,
    double resetSeconds,
    double sunAltitude,
    double start,
    double hours,
    boolean byDay) {
  /** What a plan uses where the user says nothing; each as the user would write it. */
  public static final String METHODS = "doellen,prime-vertical";

  public static final String METHODS_BY_DAY = "azimuth";
  public static final String TRANSITS = "10";
  public static final String POLE_POINTINGS = "4";
  public static final String RESET_SECONDS = "90";
  public static final String SUN_ALTITUDE = "-12";
  public static final String HOURS = "4";
}
