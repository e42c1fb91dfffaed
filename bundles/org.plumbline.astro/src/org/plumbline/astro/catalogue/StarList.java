package org.plumbline.astro.catalogue;

import static java.lang.Math.abs;
import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.plumbline.astro.data.BuiltInTables;
import org.plumbline.astro.place.CatalogueStar;
import org.plumbline.astro.place.StarMotion;

/** One catalogue, indexed by name. */
public final class StarList {
  /** A name that two stars share belongs to one that is this much brighter, or to neither. */
  private static final double CLEARLY_BRIGHTER = 1.5;

  private static final Pattern INDEXED = Pattern.compile("([a-z]+)\\d( [a-z]{3})");

  private final List<CatalogueStar> stars;
  private final Map<String, List<CatalogueStar>> byKey = new HashMap<>();
  private final Map<String, List<CatalogueStar>> byLetter = new HashMap<>();

  public StarList(List<CatalogueStar> stars) {
    this.stars = List.copyOf(stars);
    for (CatalogueStar star : stars) {
      for (String name : star.names()) {
        boolean number =
            name.startsWith("HIP ") || name.startsWith("HR ") || name.startsWith("HD ");
        String key = number ? name.toLowerCase(Locale.ROOT) : StarNames.key(name);
        byKey.computeIfAbsent(key, any -> new ArrayList<>(1)).add(star);
        Matcher indexed = INDEXED.matcher(key);
        if (!number && indexed.matches()) {
          byLetter
              .computeIfAbsent(indexed.group(1) + indexed.group(2), any -> new ArrayList<>())
              .add(star);
        }
      }
    }
  }

  public static StarList builtIn() {
    return new StarList(
        BuiltInTables.lines("stars.txt").stream()
            .map(
                line -> {
                  String[] cells = line.split(";");
                  double[] value =
                      Arrays.stream(cells, 1, 8).mapToDouble(Double::parseDouble).toArray();
                  return new CatalogueStar(
                      List.of(cells[0].split("\\|")),
                      value[0],
                      value[1],
                      value[2],
                      value[3],
                      value[4],
                      value[5],
                      2000,
                      value[6],
                      cells[8].equals("fit"),
                      "built-in bright stars",
                      CatalogueStar.Accuracy.UNSTATED);
                })
            .toList());
  }

  public List<CatalogueStar> stars() {
    return stars;
  }

  /** By {@link StarNames#key}. A letter without its index finds the star only if no other fits. */
  Optional<CatalogueStar> find(String key) {
    List<CatalogueStar> found =
        byKey.getOrDefault(key, byLetter.getOrDefault(key, List.of())).stream()
            .distinct()
            .sorted(Comparator.comparingDouble(CatalogueStar::magnitude))
            .toList();
    boolean clear =
        found.size() == 1
            || found.size() > 1
                && found.get(1).magnitude() - found.get(0).magnitude() > CLEARLY_BRIGHTER;
    return clear ? Optional.of(found.get(0)) : Optional.empty();
  }

  /** The same star in this catalogue: the nearest within 2″ at J2000, or 10″ of an unfit place. */
  Optional<CatalogueStar> match(CatalogueStar other) {
    Vector3D wanted = atJ2000(other);
    ToDoubleFunction<CatalogueStar> distance = star -> Vector3D.distance(wanted, atJ2000(star));
    return stars.stream()
        .filter(star -> abs(star.declination() - other.declination()) < 0.05)
        .min(Comparator.comparingDouble(distance))
        .filter(
            star -> distance.applyAsDouble(star) < toRadians((other.fit() ? 2.0 : 10.0) / 3600));
  }

  private static Vector3D atJ2000(CatalogueStar star) {
    return new StarMotion(star).direction(0, Vector3D.ZERO);
  }
}
