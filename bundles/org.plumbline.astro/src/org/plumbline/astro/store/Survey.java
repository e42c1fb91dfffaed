package org.plumbline.astro.store;

import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.astro.catalogue.Tycho;

/** The catalogues that are too large to hold in memory. */
enum Survey {
  TYCHO("Tycho-2", "tycho-2.zones"),
  GAIA("Gaia", "gaia.zones");

  private static final Pattern TYCHO_KEY = Pattern.compile("tyc (\\d{1,4})-(\\d{1,5})-(\\d)");
  private static final Pattern GAIA_KEY = Pattern.compile("gaia \\d{1,19}");

  private final String title;
  private final String fileName;

  Survey(String title, String fileName) {
    this.title = title;
    this.fileName = fileName;
  }

  String title() {
    return title;
  }

  /** Its name in the data folder. Released: it must not change. */
  String fileName() {
    return fileName;
  }

  /** The three parts of a TYC number as one. */
  static long tychoNumber(long region, long star, long component) {
    return 1_000_000 * region + 10 * star + component;
  }

  /** The number that a key of {@link StarNames} has in this catalogue. */
  OptionalLong number(String key) {
    Matcher match = (this == TYCHO ? TYCHO_KEY : GAIA_KEY).matcher(key);
    if (!match.matches()) {
      return OptionalLong.empty();
    }
    return OptionalLong.of(
        this == GAIA
            ? Long.parseUnsignedLong(key.substring(5))
            : tychoNumber(
                Long.parseLong(match.group(1)),
                Long.parseLong(match.group(2)),
                Long.parseLong(match.group(3))));
  }

  List<String> names(long number, int hipparcos) {
    return this == GAIA
        ? List.of("Gaia " + number)
        : Tycho.names(
            number / 1_000_000 + "-" + number / 10 % 100_000 + "-" + number % 10,
            hipparcos == 0 ? "" : String.valueOf(hipparcos));
  }
}
