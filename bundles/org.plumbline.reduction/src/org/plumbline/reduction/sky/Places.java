package org.plumbline.reduction.sky;

import static org.plumbline.method.Angles.ARCSECOND;

import org.plumbline.astro.catalogue.SolarSystem;
import org.plumbline.astro.place.Ephemeris;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.notation.Days;
import org.plumbline.method.Place;
import org.plumbline.reduction.input.Stars;

/** Apparent places as a method sees them, at a time in days of TT from J2000. */
public final class Places {
  private static final double SUN_MAGNITUDE = -26.7;

  private Places() {}

  public static Place star(
      Stars.Found found, boolean aberrationIncluded, Ephemeris ephemeris, double time) {
    Ephemeris.ApparentPlace place = ephemeris.place(found.motion(), covered(time));
    return new Place(
        found.star().name(),
        place.rightAscension(),
        place.declination(),
        aberrationIncluded,
        found.star().magnitude(),
        0,
        0,
        found.star().errorAt(2000 + time / Days.PER_YEAR) * ARCSECOND / 1000);
  }

  public static Place sun(Ephemeris ephemeris, double time) {
    Ephemeris.Disc disc = ephemeris.disc(covered(time));
    return new Place(
        SolarSystem.SUN,
        disc.centre().rightAscension(),
        disc.centre().declination(),
        false,
        SUN_MAGNITUDE,
        disc.parallax(),
        disc.radius());
  }

  private static double covered(double time) {
    if (!Ephemeris.covers(time)) {
      throw new Refusal(
          FaultCode.DATE_OUT_OF_RANGE,
          "Star places are computed for 1795 to 2105 only. Check the date, or give ra and dec in the rows.");
    }
    return time;
  }
}
