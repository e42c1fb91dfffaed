package org.plumbline.astro.catalogue;

import static java.lang.Math.abs;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.plumbline.astro.place.CatalogueStar;
import org.plumbline.core.notation.Words;

/**
 * The catalogues in use, asked in order: the user's own tables, the Hipparcos lists, the built-in
 * one.
 */
public final class Catalogue {
  private static final int SUGGESTIONS = 3;

  private final List<StarList> own;
  private final List<StarList> hipparcos;
  private final StarList builtIn = StarList.builtIn();
  private final Map<String, Optional<CatalogueStar>> found = new ConcurrentHashMap<>();

  public Catalogue(List<StarList> own, List<StarList> hipparcos) {
    this.own = List.copyOf(own);
    this.hipparcos = List.copyOf(hipparcos);
  }

  public Optional<CatalogueStar> find(String name) {
    return found.computeIfAbsent(name, any -> search(StarNames.key(name)));
  }

  private Optional<CatalogueStar> search(String key) {
    Optional<CatalogueStar> listed =
        first(hipparcos, key).map(this::checked).or(() -> builtIn.find(key).map(this::improved));
    // The user's table overrides a star under any of its names.
    return first(own, key)
        .or(
            () ->
                listed.stream()
                    .flatMap(star -> star.names().stream())
                    .flatMap(name -> first(own, StarNames.key(name)).stream())
                    .findFirst())
        .or(() -> listed);
  }

  /** Published lists have slips of sign, so a star far from its built-in namesake gives way. */
  private CatalogueStar checked(CatalogueStar star) {
    return star.names().stream()
        .flatMap(name -> builtIn.find(StarNames.key(name)).stream())
        .findFirst()
        .filter(
            namesake ->
                abs(namesake.magnitude() - star.magnitude()) < 1
                    && abs(namesake.rightAscension() - star.rightAscension()) < 0.01
                    && abs(namesake.declination() - star.declination()) > 0.01)
        .orElse(star);
  }

  private static Optional<CatalogueStar> first(List<StarList> lists, String key) {
    return lists.stream().flatMap(list -> list.find(key).stream()).findFirst();
  }

  /**
   * A built-in star takes its place from Hipparcos data that the user added, and keeps its names.
   */
  private CatalogueStar improved(CatalogueStar star) {
    return hipparcos.stream()
        .flatMap(list -> list.match(star).stream())
        .findFirst()
        .map(
            better ->
                better.name().startsWith("HIP ")
                    ? new CatalogueStar(
                        Stream.concat(star.names().stream(), better.names().stream()).toList(),
                        better.rightAscension(),
                        better.declination(),
                        better.motionInRightAscension(),
                        better.motionInDeclination(),
                        better.parallax(),
                        star.radialVelocity(),
                        better.epoch(),
                        star.magnitude(),
                        true,
                        better.source(),
                        better.accuracy())
                    : better)
        .orElse(star);
  }

  /** The stars to plan with and to guess from: each once, to magnitude 6.5. */
  public List<CatalogueStar> brightStars() {
    StarList named =
        hipparcos.stream()
            .filter(list -> list.stars().stream().anyMatch(star -> star.names().size() > 1))
            .findFirst()
            .orElse(builtIn);
    return Stream.concat(own.stream(), Stream.of(named))
        .flatMap(list -> list.stars().stream())
        .filter(star -> !(star.magnitude() > 6.5))
        .flatMap(star -> find(star.name()).stream())
        .distinct()
        .toList();
  }

  /** Every name but catalogue numbers, sorted. */
  public List<String> names() {
    return Stream.of(own, hipparcos, List.of(builtIn))
        .flatMap(List::stream)
        .flatMap(list -> list.stars().stream())
        .flatMap(star -> star.names().stream())
        .filter(name -> !name.matches("H(IP|R|D) \\d+"))
        .distinct()
        .sorted(String.CASE_INSENSITIVE_ORDER)
        .toList();
  }

  /** Says that a name is unknown, with the nearest names and the remedy. */
  public String unknown(String name) {
    String key = Words.key(StarNames.spell(name));
    if (StarNames.key(name).matches("h(ip|r|d) \\d+")) {
      return "No catalogue in use has "
          + name
          + ". Add one that has such numbers with “plumbline data add FILE”, or give its place in the stars table.";
    }
    Map<String, Integer> distances = new LinkedHashMap<>();
    names()
        .forEach(
            other -> distances.put(other, Words.distance(key, other.toLowerCase(Locale.ROOT))));
    List<String> nearest =
        distances.keySet().stream()
            .sorted(Comparator.comparing(distances::get))
            .limit(SUGGESTIONS)
            .toList();
    return "No single star is called “"
        + Words.shorten(name)
        + "”. The nearest names: "
        + String.join(", ", nearest)
        + ". Correct the name, or give the place in the stars table.";
  }
}
