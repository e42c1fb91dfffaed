package org.plumbline.core.notation;

import static java.lang.Math.abs;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Prints numbers, angles and times alike in every locale. Rounding carries, and keeps the sign. */
public final class Print {
  private Print() {}

  /** With a fixed number of decimals; empty for NaN. */
  public static String decimal(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return "";
    }
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** The same with + or -; a small negative value stays negative. */
  public static String signed(double value, int decimals) {
    return Double.isFinite(value) ? (value < 0 ? "-" : "+") + decimal(abs(value), decimals) : "";
  }

  /** Every digit that the value has, without an exponent; empty for NaN. */
  public static String exact(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : "";
  }

  /** +47°22′38.50″. */
  public static String degrees(double degrees, int decimals) {
    return (degrees < 0 ? "-" : "+") + parts(abs(degrees) * 3600, decimals, 0, "°", "′", "″");
  }

  /** 213°27′24.44″, within one turn. */
  public static String azimuth(double degrees, int decimals) {
    return parts(degrees * 3600, decimals, 360, "°", "′", "″");
  }

  /** -0 30 00.00, as a field book has it. */
  public static String spaced(double degrees, int decimals) {
    return (degrees < 0 ? "-" : "") + parts(abs(degrees) * 3600, decimals, 0, " ", " ", "");
  }

  /** 21:21:34.732, within one day. */
  public static String clock(double seconds, int decimals) {
    return parts(seconds, decimals, 24, ":", ":", "");
  }

  /** 2026-09-14T20:09:18.347Z, for seconds since 0h of a Modified Julian Date. */
  public static String timestamp(int day, double seconds, int decimals) {
    double scale = Math.pow(10, decimals);
    long carry = Math.floorDiv(Math.round(seconds * scale), Math.round(Days.SECONDS * scale));
    String time = clock(seconds, decimals);
    return Days.date(day + carry) + (time.charAt(1) == ':' ? "T0" : "T") + time + "Z";
  }

  /**
   * The decimals that show a standard deviation with two digits up to 35, else with one; at most
   * {@code most}.
   */
  public static int decimalsFor(double sigma, int most) {
    return sigma > 0
        ? (int) Math.max(0, Math.min(most, -Math.floor(Math.log10(sigma / 3.55))))
        : most;
  }

  private static String parts(
      double seconds, int decimals, int turn, String first, String second, String third) {
    long scale = Math.round(Math.pow(10, decimals));
    long ticks = Math.round(seconds * scale);
    ticks = turn == 0 ? ticks : Math.floorMod(ticks, turn * 3600 * scale);
    long whole = ticks / scale;
    String fraction = decimals == 0 ? "" : "." + Long.toString(scale + ticks % scale).substring(1);
    return whole / 3600
        + first
        + twoDigits(whole / 60 % 60)
        + second
        + twoDigits(whole % 60)
        + fraction
        + third;
  }

  private static String twoDigits(long value) {
    return value < 10 ? "0" + value : Long.toString(value);
  }

  /** The size of an angle for a message: 0.42″, 55″, 14′, 2.5°. */
  public static String size(double arcseconds) {
    double size = abs(arcseconds);
    return size >= 7200
        ? decimal(size / 3600, 1) + "°"
        : size >= 300
            ? decimal(size / 60, 0) + "′"
            : decimal(size, size < 1 ? 2 : size < 10 ? 1 : 0) + "″";
  }
}
