package org.plumbline.reduction.input;

import org.plumbline.astro.catalogue.SolarSystem;
import org.plumbline.method.Body;
import org.plumbline.method.Place;
import org.plumbline.method.Pointing;
import org.plumbline.method.Values;

/** What a row sights. */
public sealed interface Target {
  /** Apparent places at the time of one pointing. */
  interface Almanac {
    /** Of a star in the book's stars or in a catalogue; it refuses an unknown one. */
    Place star(String name, boolean aberrationIncluded);

    /** Of a body whose place a method computes. */
    Place body(Body body);

    /** With its parallax and semi-diameter. */
    Place sun();
  }

  String name();

  /** Whether it moves with the sky, so that a pointing on it needs a time. */
  boolean isInSky();

  /** Whether its place is computed, for which the date and the longitude are needed. */
  boolean needsAlmanac();

  /** Whether it moves among the stars, so that its place hangs on the exact time. */
  default boolean wanders() {
    return false;
  }

  /** A pointing on it at a sidereal reading, as a method sees that. */
  Pointing pointing(Almanac almanac, double time, int face, Values values);

  /** A star that is looked up by its name. */
  record ListedStar(String name, boolean aberrationIncluded) implements Target {
    @Override
    public boolean isInSky() {
      return true;
    }

    @Override
    public boolean needsAlmanac() {
      return true;
    }

    @Override
    public Pointing pointing(Almanac almanac, double time, int face, Values values) {
      return Pointing.onStar(almanac.star(name, aberrationIncluded), time, face, values);
    }
  }

  /** A star whose apparent place stands in the row. */
  record PlacedStar(Place place) implements Target {
    @Override
    public String name() {
      return place.star();
    }

    @Override
    public boolean isInSky() {
      return true;
    }

    @Override
    public boolean needsAlmanac() {
      return false;
    }

    @Override
    public Pointing pointing(Almanac almanac, double time, int face, Values values) {
      return Pointing.onStar(place, time, face, values);
    }
  }

  /** A body whose place its method computes. */
  record Wanderer(String name, Body body) implements Target {
    @Override
    public boolean isInSky() {
      return true;
    }

    @Override
    public boolean needsAlmanac() {
      return true;
    }

    @Override
    public boolean wanders() {
      return true;
    }

    @Override
    public Pointing pointing(Almanac almanac, double time, int face, Values values) {
      return Pointing.onStar(almanac.body(body), time, face, values);
    }
  }

  /**
   * The Sun.
   *
   * @param given the row's own ra and dec; null if it has none
   */
  record Sun(Place given, boolean aberrationIncluded) implements Target {
    @Override
    public String name() {
      return SolarSystem.SUN;
    }

    @Override
    public boolean isInSky() {
      return true;
    }

    @Override
    public boolean needsAlmanac() {
      return true;
    }

    @Override
    public boolean wanders() {
      return true;
    }

    @Override
    public Pointing pointing(Almanac almanac, double time, int face, Values values) {
      Place disc = almanac.sun();
      Place centre = given == null ? disc : given;
      return Pointing.onStar(
          new Place(
              name(),
              centre.rightAscension(),
              centre.declination(),
              aberrationIncluded,
              disc.magnitude(),
              disc.parallax(),
              disc.radius()),
          time,
          face,
          values);
    }
  }

  /** A mark on the ground. */
  record GroundMark(String name) implements Target {
    @Override
    public boolean isInSky() {
      return false;
    }

    @Override
    public boolean needsAlmanac() {
      return false;
    }

    @Override
    public Pointing pointing(Almanac almanac, double time, int face, Values values) {
      return Pointing.onMark(name, time, face, values);
    }
  }
}
