package org.plumbline.image.measure;

/**
 * The centre of a star with its standard deviations, in pixels; the first pixel's centre is 0, 0.
 *
 * @param flux in the image's units
 * @param blended whether another star or a defect has deformed it, so that its centre is not to be
 *     trusted
 */
public record Centroid(
    double x, double y, double errorX, double errorY, double flux, boolean blended) {
  /** The mean of the two variances. */
  public double variance() {
    return (errorX * errorX + errorY * errorY) / 2;
  }
}
