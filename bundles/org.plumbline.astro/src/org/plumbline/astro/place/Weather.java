package org.plumbline.astro.place;

/**
 * The air at a station.
 *
 * @param temperature °C
 * @param pressure hPa, at the station
 * @param humidity relative, per cent
 */
public record Weather(double temperature, double pressure, double humidity) {
  private static final double WAVELENGTH_SQUARED = 0.55 * 0.55;

  /** The ICAO standard atmosphere at a height in metres, half saturated. */
  public static Weather standard(double height) {
    return new Weather(
        15 - 0.0065 * height, 1013.25 * Math.pow(1 - 0.0065 * height / 288.15, 5.25588), 50);
  }

  /** A of A tan z + B tan³ z in radians, z observed, at 0.55 µm: the model of SOFA's refco. */
  public double refractionA() {
    return refractivity() * (1 - scaleHeight());
  }

  public double refractionB() {
    return -refractivity() * (scaleHeight() - refractivity() / 2);
  }

  /** The height of a uniform atmosphere, over the Earth's radius. */
  private double scaleHeight() {
    return 4.4474e-6 * (temperature + 273.15);
  }

  private double refractivity() {
    double saturation =
        Math.pow(10, (0.7859 + 0.03477 * temperature) / (1 + 0.00412 * temperature))
            * (1 + pressure * (4.5e-6 + 6e-10 * temperature * temperature));
    double share = humidity / 100;
    double vapour = share * saturation / (1 - (1 - share) * saturation / pressure);
    double dry = 77.53484e-6 + (4.39108e-7 + 3.666e-9 / WAVELENGTH_SQUARED) / WAVELENGTH_SQUARED;
    return (dry * pressure - 11.2684e-6 * vapour) / (temperature + 273.15);
  }
}
