package org.plumbline.astro.catalogue;

import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.plumbline.astro.place.CatalogueStar;
import org.plumbline.astro.place.StarMotion;

/** The stars of a part of the sky, each once, though several lists have it. */
public final class StarField {
  /** Entries of two lists within 3″ are one star. */
  private static final double SAME = toRadians(3.0 / 3600);

  /** Degrees by which all but a few stars move in a century. */
  private static final double MOTION = 0.03;

  /** An image is identified by far fewer. */
  private static final int MOST = 5000;

  private StarField() {}

  /**
   * The book's own first, then the catalogues'; all angles in degrees.
   *
   * @param time days from J2000, at which places are compared
   */
  public static List<CatalogueStar> around(
      Collection<CatalogueStar> ofBook,
      Catalogue catalogue,
      double rightAscension,
      double declination,
      double radius,
      double time) {
    Set<String> names = new HashSet<>();
    var taken = new TreeMap<Double, Vector3D>();
    var stars = new ArrayList<CatalogueStar>();
    Iterator<CatalogueStar> all =
        Stream.concat(
                ofBook.stream()
                    .filter(star -> star.isWithin(rightAscension, declination, radius + MOTION))
                    .sorted(
                        Comparator.comparingDouble(CatalogueStar::magnitude)
                            .thenComparing(CatalogueStar::name)),
                catalogue.field(rightAscension, declination, radius + MOTION))
            .iterator();
    while (all.hasNext() && stars.size() < MOST) {
      CatalogueStar star = all.next();
      Vector3D place = new StarMotion(star).direction(time, Vector3D.ZERO);
      boolean known =
          star.names().stream().anyMatch(names::contains)
              || taken.subMap(place.getZ() - SAME, place.getZ() + SAME).values().stream()
                  .anyMatch(other -> other.distance(place) < SAME);
      if (star.fit() && !known) {
        names.addAll(star.names());
        taken.put(place.getZ(), place);
        stars.add(star);
      }
    }
    return stars;
  }
}
