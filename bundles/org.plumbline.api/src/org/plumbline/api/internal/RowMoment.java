package org.plumbline.api.internal;

import static java.lang.Math.toDegrees;

import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.plumbline.astro.catalogue.Catalogue;
import org.plumbline.astro.catalogue.StarField;
import org.plumbline.astro.place.CatalogueStar;
import org.plumbline.astro.place.StarMotion;
import org.plumbline.core.notation.Days;
import org.plumbline.method.Angles;
import org.plumbline.method.Place;
import org.plumbline.method.Site;
import org.plumbline.method.Values;
import org.plumbline.method.exchange.Bench;
import org.plumbline.reduction.input.ClockInput;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.Stars;
import org.plumbline.reduction.sky.NightSky;

/** The sky at the time of one row; that is null if there is an obstacle. */
record RowMoment(Optional<String> obstacle, String reading, boolean isOnOwnScale, RowMoment.Sky sky)
    implements Bench.Moment {
  /**
   * A row of a night, by its index. The night's sky serves one thread at a time, and is its own
   * lock.
   */
  record Sky(
      NightInput night,
      NightSky ofNight,
      int row,
      List<CatalogueStar> ofBook,
      Catalogue catalogue) {
    double seconds() {
      return ofNight.seconds(row);
    }
  }

  @Override
  public Values settings() {
    return sky.night().settings();
  }

  @Override
  public Site site() {
    return sky.ofNight().site();
  }

  @Override
  public double siderealTime() {
    ClockInput clock = sky.night().clock();
    synchronized (sky.ofNight()) {
      return sky.ofNight().siderealReading(sky.seconds())
          + clock.kind().time(clock.correctionOrZero(), 0);
    }
  }

  @Override
  public List<Place> stars(double radius) {
    double time = siderealTime();
    // Precession is undone by iteration, in vectors, since the zenith may be at a pole.
    var zenith = new Vector3D(time, site().latitude());
    Vector3D fixed = zenith;
    for (int round = 0; round < 3; round++) {
      Place now = place("", fixed.getAlpha(), fixed.getDelta());
      fixed =
          fixed
              .add(zenith)
              .subtract(new Vector3D(now.rightAscension(), now.declination()))
              .normalize();
    }
    return StarField.around(
            sky.ofBook(),
            sky.catalogue(),
            toDegrees(Angles.positive(fixed.getAlpha())),
            toDegrees(fixed.getDelta()),
            toDegrees(radius),
            sky.night().day() - Days.J2000)
        .stream()
        .map(this::place)
        .filter(place -> site().direction(place, time).zenithDistance() <= radius)
        .toList();
  }

  @Override
  public Place place(String name, double rightAscension, double declination) {
    return place(
        new CatalogueStar(
            List.of(name),
            toDegrees(rightAscension),
            toDegrees(declination),
            0,
            0,
            0,
            0,
            2000,
            Double.NaN,
            true,
            "",
            CatalogueStar.Accuracy.UNSTATED));
  }

  private Place place(CatalogueStar star) {
    synchronized (sky.ofNight()) {
      return sky.ofNight()
          .as(
              sky.night().rows().get(sky.row()),
              new Stars.Found(star, new StarMotion(star)),
              sky.seconds())
          .place();
    }
  }
}
