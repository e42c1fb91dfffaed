package org.plumbline.astro.catalogue;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The names of the bodies that are no fixed stars, in English, German and French. */
public final class SolarSystem {
  public static final String SUN = "Sun";

  private static final Set<String> OF_SUN = Set.of("sun", "sonne", "soleil", "sol", "☉", "⊙");
  private static final Set<String> OF_OTHERS =
      Set.of(
          ("moon mond lune luna ☽ ☾ mercury merkur mercure venus vénus mars jupiter saturn saturne uranus neptune neptun pluto")
              .split(" "));

  private SolarSystem() {}

  public static boolean isSun(String name) {
    return OF_SUN.contains(bare(name));
  }

  /** Why no catalogue has a body of that name, with the remedy; empty for any other name. */
  public static Optional<String> refusal(String name) {
    if (isSun(name)) {
      return Optional.of(
          "This method does not take the Sun. Use azimuth, zenith-latitude or zenith-position.");
    }
    return Optional.of(
            "“"
                + name
                + "” is not a star, and Plumbline has no ephemeris of the Moon or the planets. Exclude the row, or give the body's ra and dec in it, corrected for parallax and limb.")
        .filter(any -> OF_OTHERS.contains(bare(name)));
  }

  private static String bare(String name) {
    String text = name.strip().toLowerCase(Locale.ROOT);
    return text.startsWith("the ") ? text.substring(4) : text;
  }
}
