package org.plumbline.reduction.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.plumbline.astro.catalogue.SolarSystem;
import org.plumbline.astro.catalogue.StarNames;
import org.plumbline.astro.place.CatalogueStar;
import org.plumbline.astro.place.StarMotion;
import org.plumbline.astro.store.SkyData;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;

/** Finds a star by name: among the book's own, under any of its names, then in the catalogue. */
public final class Stars {
  /** A star with its path through space. */
  public record Found(CatalogueStar star, StarMotion motion) {
    Found(CatalogueStar star) {
      this(star, new StarMotion(star));
    }
  }

  private final Map<String, Optional<CatalogueStar>> own;
  private final SkyData data;
  private final Map<String, Optional<Found>> found = new ConcurrentHashMap<>();
  private List<Found> candidates;

  public Stars(Map<String, Optional<CatalogueStar>> own, SkyData data) {
    this.own = own;
    this.data = data;
  }

  public SkyData data() {
    return data;
  }

  /** Whether these are the stars of that book and of those data. */
  public boolean areOf(Snapshot snapshot, SkyData other) {
    return data == other && own.equals(snapshot.stars());
  }

  public Optional<Found> find(String name) {
    Optional<Found> known = found.get(name);
    return known != null ? known : found.computeIfAbsent(name, any -> search(name).map(Found::new));
  }

  private Optional<CatalogueStar> search(String name) {
    String key = StarNames.key(name);
    if (own.containsKey(key)) {
      return own.get(key);
    }
    Optional<CatalogueStar> listed = data.catalogue().find(name);
    return listed.stream()
        .flatMap(star -> star.names().stream())
        .map(StarNames::key)
        .filter(own::containsKey)
        .findFirst()
        .map(own::get)
        .orElse(listed);
  }

  /** Why a name finds no star. */
  public Refusal refusal(String name) {
    if (own.containsKey(StarNames.key(name))) {
      return new Refusal(
          FaultCode.STAR_UNKNOWN, "The row of " + name + " in the stars table is faulty. Mend it.");
    }
    return SolarSystem.refusal(name)
        .map(cause -> new Refusal(FaultCode.BODY_REFUSED, cause))
        .orElseGet(() -> new Refusal(FaultCode.STAR_UNKNOWN, data.catalogue().unknown(name)));
  }

  /** The candidates, and the single stars of Tycho-2 to a magnitude. */
  public List<Found> toMagnitude(double faintest) {
    return Stream.concat(
            candidates().stream().map(Found::star),
            data.catalogue().faintStars(faintest).stream()
                .flatMap(star -> find(star.name()).map(Found::star).stream()))
        .distinct()
        .map(Found::new)
        .toList();
  }

  /** The book's stars and the bright ones. */
  public synchronized List<Found> candidates() {
    if (candidates == null) {
      Stream<CatalogueStar> book = new TreeMap<>(own).values().stream().flatMap(Optional::stream);
      candidates =
          Stream.concat(book, data.catalogue().brightStars().stream())
              .flatMap(star -> find(star.name()).map(Found::star).stream())
              .distinct()
              .map(Found::new)
              .toList();
    }
    return candidates;
  }
}
