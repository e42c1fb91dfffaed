package org.plumbline.reduction.input;

/**
 * What a book knows of the geoid at a station from elsewhere, in radians and metres; NaN where it
 * is silent.
 */
public record KnownGeoid(
    double xi, double eta, double deflectionError, double height, double heightError) {
  public static final KnownGeoid NONE =
      new KnownGeoid(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  public boolean hasDeflection() {
    return !Double.isNaN(xi) || !Double.isNaN(eta);
  }

  public boolean hasHeight() {
    return !Double.isNaN(height);
  }
}
