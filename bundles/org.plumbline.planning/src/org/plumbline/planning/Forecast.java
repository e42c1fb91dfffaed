package org.plumbline.planning;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.asin;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.DEGREE;

import org.hipparchus.analysis.solvers.BisectionSolver;
import org.plumbline.method.Column;
import org.plumbline.method.Values;

/**
 * The error theory of Döllen's method and of the prime vertical (Niethammer 1947), for one latitude
 * and instrument. Angles and standard deviations are radians.
 *
 * @param transits n, on each star
 * @param polePointings n′
 */
public record Forecast(double latitude, Values settings, int transits, int polePointings) {
  /** Φ = 90° − |φ|. */
  public double colatitude() {
    return PI / 2 - abs(latitude);
  }

  /** F(z, Φ) = (sin² z + sin² Φ) / sin²(z + Φ). */
  public double factor(double z) {
    return (square(sin(z)) + square(sin(colatitude()))) / square(sin(z + colatitude()));
  }

  /** z₀, from tan(z₀ + Φ) = 2 tan Φ. */
  public double bestZenithDistance() {
    return atan2(2 * sin(colatitude()), cos(colatitude())) - colatitude();
  }

  /** Of a time star that culminates at z on the equator's side of the zenith. */
  public double timeStarDeclination(double z) {
    return latitude - Math.copySign(z, latitude);
  }

  /** m₀² for a star that crosses the wire at a speed, in radians a radian of time. */
  private double transitVariance(double speed) {
    return square(settings.get(Column.A0) * speed)
        + square(settings.get(Column.B0) / settings.get(Column.MAGNIFICATION));
  }

  private double poleVariance() {
    return square(settings.get(Column.B0_POLE) / settings.get(Column.MAGNIFICATION)) / 2;
  }

  private double starVariance() {
    return square(settings.get(Column.STAR_ERROR));
  }

  /** The n / n′ that makes ν = 1. */
  public double balance(double z) {
    return transitVariance(cos(timeStarDeclination(z))) / poleVariance();
  }

  /** m_u of one set, with z′ taken as Φ. */
  public double timeError(double z) {
    double timeStar = transitVariance(cos(timeStarDeclination(z))) / transits + starVariance();
    double poleStar = poleVariance() / polePointings + starVariance();
    return sqrt(poleStar * square(sin(z)) + timeStar * square(sin(colatitude())))
        / (sin(z + colatitude()) * sin(colatitude()));
  }

  /** The share of the pole star's place, which no number of sets reduces. */
  public double timeErrorFloor(double z) {
    return sqrt(starVariance()) * sin(z) / (sin(z + colatitude()) * sin(colatitude()));
  }

  /** Of a star that crosses the prime vertical at z. */
  public double primeVerticalDeclination(double z) {
    return asin(sin(latitude) * cos(z));
  }

  /** m_φ of a pair of different stars, both at z; they cross the wire at sin φ sin z. */
  public double latitudeError(double z) {
    return sqrt((transitVariance(sin(latitude) * sin(z)) / transits + starVariance()) / 2) / cos(z);
  }

  /** The z at which a pair is worth half of one at the zenith. */
  public double widestUsefulZenithDistance() {
    return new BisectionSolver()
        .solve(100, z -> latitudeError(z) - sqrt(2) * latitudeError(0), 0, 89 * DEGREE);
  }

  private static double square(double value) {
    return value * value;
  }
}
