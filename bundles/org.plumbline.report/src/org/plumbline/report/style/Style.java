package org.plumbline.report.style;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.DEGREE;

import org.plumbline.core.notation.Print;
import org.plumbline.method.Sheet;
import org.plumbline.method.Unit;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.Laplace;

/**
 * How results are printed. Digits follow the standard deviation.
 *
 * @param extraDigits more decimals than the standard deviation warrants
 */
public record Style(AngleUnit angles, int extraDigits) {
  public static final Style USUAL = new Style(AngleUnit.SEXAGESIMAL, 0);

  /** The form of latitudes, longitudes and azimuths. */
  public enum AngleUnit {
    SEXAGESIMAL,
    DEGREES,
    GON
  }

  /** "clock correction", "ξ", "azimuth of Tower". */
  public static String name(Estimate estimate) {
    String name =
        switch (estimate.quantity()) {
          case Estimate.XI -> "ξ";
          case Estimate.ETA -> "η";
          case Laplace.CORRECTION -> "Laplace correction";
          default ->
              estimate.quantity().replace(Estimate.CLASSICAL, ", classical").replace('_', ' ');
        };
    return estimate.mark().isEmpty() ? name : name + " of " + estimate.mark();
  }

  /** The unit in which errors of a quantity are given. */
  private static Unit small(Unit unit) {
    return unit == Unit.DEGREES ? Unit.ARCSECONDS : unit == Unit.HOURS ? Unit.SECONDS : unit;
  }

  private static String suffix(Unit unit) {
    return unit == Unit.ARCSECONDS ? "″" : unit.symbol().isEmpty() ? "" : " " + unit.symbol();
  }

  private int decimals(double sigma, Unit unit) {
    return (sigma > 0 ? Print.decimalsFor(sigma / small(unit).size(), 4) : 3) + extraDigits;
  }

  public String value(Estimate estimate) {
    int decimals = decimals(estimate.sigma(), estimate.unit());
    if (estimate.unit() == Unit.DEGREES) {
      return angle(estimate.value(), decimals, !estimate.mark().isEmpty());
    }
    return Print.signed(estimate.value() / estimate.unit().size(), decimals)
        + suffix(estimate.unit());
  }

  /**
   * A latitude or longitude with its sign, or an azimuth; the decimals are those of an arcsecond.
   */
  public String angle(double radians, int decimals, boolean azimuth) {
    if (Double.isNaN(radians)) {
      return "";
    }
    double degrees = radians / DEGREE;
    if (angles == AngleUnit.SEXAGESIMAL) {
      return azimuth ? Print.azimuth(degrees, decimals) : Print.degrees(degrees, decimals);
    }
    double value = angles == AngleUnit.GON ? degrees / 0.9 : degrees;
    return (azimuth ? Print.decimal(value, decimals + 4) : Print.signed(value, decimals + 4))
        + (angles == AngleUnit.GON ? " gon" : "°");
  }

  /** "±0.06 s"; "fixed" for no error at all, and empty if it is not known. */
  public String error(Estimate estimate) {
    return estimate.sigma() == 0 ? "fixed" : error(estimate.sigma(), estimate);
  }

  /** Another error of an estimate, with the digits of its stated one. */
  public String error(double sigma, Estimate of) {
    return Double.isNaN(sigma) || of.apriori() == 0
        ? ""
        : "±"
            + Print.decimal(sigma / small(of.unit()).size(), decimals(of.sigma(), of.unit()))
            + suffix(small(of.unit()));
  }

  /**
   * A size in the unit of an estimate's errors, with fixed digits, for columns that are compared.
   */
  public String size(double size, Unit unit) {
    return Double.isNaN(size)
        ? ""
        : Print.decimal(
                size / small(unit).size(), (small(unit) == Unit.SECONDS ? 4 : 3) + extraDigits)
            + suffix(small(unit));
  }

  public String withError(Estimate estimate) {
    return (value(estimate) + " " + error(estimate)).strip();
  }

  /** A line of a computation sheet, with the digits of a printed one. */
  public String sheet(Sheet.Line line) {
    double value = line.value() / line.unit().size();
    if (!Double.isFinite(value)) {
      return "–";
    }
    return switch (line.unit()) {
      case HOURS -> Print.clock(value * 3600, 3 + extraDigits);
      case DEGREES -> angle(line.value(), 2 + extraDigits, false);
      case LOGARITHM ->
          value == 0
              ? "−∞"
              : Print.decimal(Math.log10(abs(value)) + (abs(value) < 1 ? 10 : 0), 6 + extraDigits)
                  + (value < 0 ? "n" : "");
      case NUMBER -> Print.decimal(value, 4 + extraDigits);
      default ->
          Print.signed(value, (line.unit() == Unit.ARCSECONDS ? 2 : 3) + extraDigits)
              + suffix(line.unit());
    };
  }

  public static String face(int face) {
    return switch (face) {
      case 1 -> "I";
      case -1 -> "II";
      default -> "";
    };
  }
}
