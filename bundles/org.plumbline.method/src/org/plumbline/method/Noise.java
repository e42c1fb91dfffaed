package org.plumbline.method;

/**
 * The standard deviations of one misclosure that are independent from pointing to pointing. The
 * engine adds the error of the star's place, which is common to its pointings.
 *
 * @param timing from reading the clock
 * @param pointing from sighting, and from reading circle or micrometer
 */
public record Noise(double timing, double pointing) {
  public double variance() {
    return timing * timing + pointing * pointing;
  }
}
