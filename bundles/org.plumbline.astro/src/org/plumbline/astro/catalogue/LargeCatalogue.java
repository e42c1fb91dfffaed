package org.plumbline.astro.catalogue;

import java.util.List;
import java.util.Optional;
import org.plumbline.astro.place.CatalogueStar;

/**
 * A catalogue that stays on the disk. Its methods throw {@link UncheckedIOException} if it is
 * damaged.
 */
public interface LargeCatalogue {
  /** By {@link StarNames#key}. */
  Optional<CatalogueStar> find(String key);

  /** The stars that lie within a radius of a place at their catalogue's epoch; all in degrees. */
  List<CatalogueStar> around(double rightAscension, double declination, double radius);
}
