package org.plumbline.tests;

import java.util.Locale;
import java.util.Map;

/** Small files in the publishers' layouts. Their values are simulated. */
public final class Samples {
  public static final String LEAPS =
      "# MJD Date TAI-UTC\n    57754.0    1  1 2017       37\n    62502.0    1  1 2030       38\n";
  public static final String C04_14 =
      "  Date MJD x y\n2029  12  31  62501   0.100000   0.300000  -0.6000000   0.001\n2030   1   1  62502   0.102000   0.304000   0.3990000   0.001\n";
  public static final String C04_20 =
      "# YR MM DD HH MJD\n2029  12  31   0  62501.00    0.100000    0.300000  -0.6000000    0.0001\n2030   1   1   0  62502.00    0.102000    0.304000   0.3990000    0.0001\n";
  public static final String FINALS =
      "291231 62501.00 I  0.100000 0.000010  0.300000 0.000010  I-0.6000000 0.0000100\n30 1 1 62502.00 P  0.102000 0.000010  0.304000 0.000010  P 0.3990000 0.0000100\n30 1 2 62503.00\n";
  public static final String C01 =
      "# MJD PM-X PM-Y\n   -100.000  0.100000  0.200000   0.0001000  0.000000  0.000000  0.01\n    -70.000  0.160000  0.260000   0.0001000  0.000000  0.000000  0.01\n";

  /** The built-in pole star, moved back to J1991.25 and then 0.5″ north. */
  public static final String HIPPARCOS =
      String.format(
          Locale.ROOT,
          "%-129s%7.4f%n",
          " 11767   5 0 1  0.6622851340  1.5579555322    7.54    44.48   -11.85",
          2.1);

  public static final String BRIGHT =
      placed(
          Map.of(
              1,
              " 99999",
              9,
              "20_00_00.0000000",
              45,
              "5.2359877560",
              59,
              " 0.5235987756",
              73,
              "  10.00",
              81,
              "    0.00",
              90,
              " 1000.00",
              148,
              " 4.00",
              196,
              "7777",
              201,
              " γ² Vul"));
  public static final String GSI =
      "110001+00000101 21.102+10000000 22.102+05000000 \r410002+00000001 \r110003+000000A7 21.103+09000000 22.104+31530300 \r*110004+0000000000000103 21.105+0000000016000000 22.324+0000000004500000 \r";

  private Samples() {}

  private static String placed(Map<Integer, String> cells) {
    var line = new StringBuilder(" ".repeat(262));
    cells.forEach((column, text) -> line.replace(column - 1, column - 1 + text.length(), text));
    return line + "\n";
  }
}
