package org.plumbline.astro.catalogue;

import static java.lang.Math.hypot;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.plumbline.astro.data.BuiltInTables;
import org.plumbline.astro.place.CatalogueStar;

/**
 * The built-in stars of Tycho-2, and the numbers of the bright stars. Each table is read when first
 * needed.
 */
public final class Tycho {
  /**
   * Tycho-2 has no parallaxes. At the usual 35 km/s across, one moves a place by this share of the
   * yearly motion.
   */
  private static final double PARALLAX_BY_MOTION = 0.1;

  private static final class Numbers {
    static final Map<String, String[]> ROWS =
        byNumber(BuiltInTables.lines("numbers.txt").stream().map(line -> line.split(";")).toList());
  }

  private static final class Table {
    static final List<String[]> ROWS =
        BuiltInTables.lines("tycho.txt.gz").stream().map(line -> line.split(";")).toList();
    static final Map<String, String[]> BY_NUMBER = byNumber(ROWS);
  }

  private static final class Whole {
    static final List<CatalogueStar> STARS = Table.ROWS.stream().map(Tycho::star).toList();
  }

  private Tycho() {}

  private static Map<String, String[]> byNumber(List<String[]> rows) {
    Map<String, String[]> index = new HashMap<>();
    rows.forEach(
        row ->
            names(row[0], row[1]).forEach(name -> index.put(name.toLowerCase(Locale.ROOT), row)));
    return index;
  }

  /** The HIP number comes first, unless it is empty. */
  public static List<String> names(String tycho, String hipparcos) {
    return hipparcos.isEmpty()
        ? List.of("TYC " + tycho)
        : List.of("HIP " + hipparcos, "TYC " + tycho);
  }

  /** The stated errors, in mas and mas a year, with an allowance for the parallax. */
  public static CatalogueStar.Accuracy accuracy(
      double place, double motionError, double epoch, double motion) {
    return new CatalogueStar.Accuracy(
        hypot(place, PARALLAX_BY_MOTION * motion), motionError, epoch);
  }

  public static int count() {
    return Table.ROWS.size();
  }

  static boolean isNumber(String key) {
    return key.startsWith("hip ") || key.startsWith("tyc ");
  }

  /** The name of the bright star that has a number. */
  static Optional<String> brightStar(String key) {
    return Optional.ofNullable(Numbers.ROWS.get(key)).map(row -> row[2]);
  }

  static Optional<CatalogueStar> find(String key) {
    return Optional.ofNullable(Table.BY_NUMBER.get(key)).map(Tycho::star);
  }

  static List<CatalogueStar> all() {
    return Whole.STARS;
  }

  /** Those without a neighbour within 20″. */
  static List<CatalogueStar> single(double faintest) {
    return Table.ROWS.stream()
        .filter(row -> row[10].equals("single") && Double.parseDouble(row[6]) <= faintest)
        .map(Tycho::star)
        .toList();
  }

  private static CatalogueStar star(String[] row) {
    double[] value = Arrays.stream(row, 2, 10).mapToDouble(Double::parseDouble).toArray();
    return new CatalogueStar(
        names(row[0], row[1]),
        value[0],
        value[1],
        value[2],
        value[3],
        0,
        0,
        2000,
        value[4],
        true,
        "built-in Tycho-2",
        accuracy(value[5], value[6], value[7], hypot(value[2], value[3])));
  }
}
