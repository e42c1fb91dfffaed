package org.plumbline.astro.catalogue;

import static java.lang.Math.abs;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.plumbline.astro.place.CatalogueStar;

/**
 * The catalogues in use, asked in order: the user's own tables, the Hipparcos lists, the built-in
 * bright stars, the built-in Tycho-2, and the large ones.
 */
public final class Catalogue {
  /** Degrees of declination beyond which a namesake is another star, and no companion. */
  private static final double ELSEWHERE = 0.1;

  private final List<StarList> own;
  private final List<StarList> hipparcos;
  private final List<LargeCatalogue> large;
  private final StarList builtIn = StarList.builtIn();
  private final Map<String, Optional<CatalogueStar>> found = new ConcurrentHashMap<>();

  public Catalogue(List<StarList> own, List<StarList> hipparcos) {
    this(own, hipparcos, List.of());
  }

  public Catalogue(List<StarList> own, List<StarList> hipparcos, List<LargeCatalogue> large) {
    this.large = List.copyOf(large);
    this.own = List.copyOf(own);
    this.hipparcos = List.copyOf(hipparcos);
  }

  public Optional<CatalogueStar> find(String name) {
    return found.computeIfAbsent(name, any -> search(StarNames.key(name)));
  }

  private Optional<CatalogueStar> search(String key) {
    List<String> meanings = BuiltInNames.meanings(key);
    if (!meanings.isEmpty()) {
      // Only the user's own table can settle a name that several stars share.
      return first(own, key)
          .or(
              () ->
                  meanings.size() == 1 ? search(StarNames.key(meanings.get(0))) : Optional.empty());
    }
    Optional<CatalogueStar> listed =
        first(hipparcos, key)
            .filter(star -> !isMisnamed(star, key))
            .map(this::withoutWrongNames)
            .map(this::checked)
            .or(() -> builtIn.find(key).map(this::improved).map(this::withoutWrongNames))
            .or(() -> numbered(key));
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

  /** Tycho-2 fills gaps, and replaces no star of a better list. */
  private Optional<CatalogueStar> numbered(String key) {
    boolean tycho = Tycho.isNumber(key);
    Optional<CatalogueStar> bright =
        tycho
            ? Tycho.brightStar(key).flatMap(name -> search(StarNames.key(name)))
            : Optional.empty();
    return bright.or(
        () ->
            (tycho ? Tycho.find(key) : Optional.<CatalogueStar>empty())
                .or(() -> large.stream().flatMap(one -> one.find(key).stream()).findFirst())
                .map(
                    star ->
                        first(hipparcos, StarNames.key(star.name()))
                            .map(this::checked)
                            .orElse(star)));
  }

  /** The single stars of the built-in Tycho-2, to a magnitude. */
  public List<CatalogueStar> faintStars(double faintest) {
    return Tycho.single(faintest);
  }

  /**
   * The stars of the large catalogues within a radius of a place, brightest first; all in degrees.
   */
  public List<CatalogueStar> around(double rightAscension, double declination, double radius) {
    return large.stream()
        .flatMap(one -> one.around(rightAscension, declination, radius).stream())
        .sorted(Comparator.comparingDouble(CatalogueStar::magnitude))
        .toList();
  }

  /**
   * The stars of every catalogue near a place, those of the better lists first, so that one may
   * stand several times; all in degrees.
   */
  public Stream<CatalogueStar> field(double rightAscension, double declination, double radius) {
    Stream<CatalogueStar> listed =
        Stream.concat(
                Stream.of(own, hipparcos, List.of(builtIn))
                    .flatMap(List::stream)
                    .flatMap(list -> list.stars().stream()),
                Tycho.all().stream())
            .filter(star -> star.isWithin(rightAscension, declination, radius))
            .flatMap(star -> find(star.name()).stream());
    return Stream.concat(listed, around(rightAscension, declination, radius).stream());
  }

  /** Published lists have slips of name too: one calls η Ser Sabik, which is η Oph. */
  private boolean isMisnamed(CatalogueStar star, String key) {
    return BuiltInNames.isProperKey(key)
        && builtIn
            .find(key)
            .filter(
                named ->
                    abs(named.declination() - star.declination()) < ELSEWHERE
                        && abs(named.rightAscension() - star.rightAscension()) < 1)
            .isEmpty();
  }

  /** A wrong name would let the user's row for another star override this one. */
  private CatalogueStar withoutWrongNames(CatalogueStar star) {
    List<String> names =
        star.names().stream().filter(name -> !isMisnamed(star, StarNames.key(name))).toList();
    return names.isEmpty() || names.equals(star.names())
        ? star
        : new CatalogueStar(
            names,
            star.rightAscension(),
            star.declination(),
            star.motionInRightAscension(),
            star.motionInDeclination(),
            star.parallax(),
            star.radialVelocity(),
            star.epoch(),
            star.magnitude(),
            star.fit(),
            star.source(),
            star.accuracy());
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

  /** Says why a name finds no star, with the candidates or the nearest names, and the remedy. */
  public String unknown(String name) {
    return UnknownName.message(name, this::names);
  }
}
