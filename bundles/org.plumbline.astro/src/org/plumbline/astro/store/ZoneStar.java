package org.plumbline.astro.store;

import static java.lang.Math.abs;

import java.nio.ByteBuffer;
import org.plumbline.astro.place.CatalogueStar;
import org.plumbline.core.notation.NotationException;

/**
 * One star of a {@link ZoneFile}.
 *
 * @param hipparcos its HIP number, or 0
 * @param figures proper motions, parallax, radial velocity, epoch and magnitude as in {@link
 *     CatalogueStar}, then the three of its accuracy
 */
record ZoneStar(
    long number, int hipparcos, double rightAscension, double declination, float... figures) {
  static final int BYTES = 64;
  private static final int FIGURES = 9;

  /** A zone spans so many degrees each way, and holds some 150 stars of Tycho-2. */
  static final int ZONE = 2;

  static final int ZONES_A_BAND = 360 / ZONE;

  /** For a star without a proper motion: the error taken for it, in mas a year. */
  static final double UNKNOWN_MOTION = 30;

  /** The values are right ascension, declination and the first six figures. */
  static ZoneStar of(long number, int hipparcos, double[] values, CatalogueStar.Accuracy accuracy) {
    if (!(abs(values[1]) <= 90 && values[0] >= 0 && values[0] <= 360)) {
      throw new NotationException(
          values[0] + ", " + values[1], "is not a place on the sphere.", "");
    }
    float[] figures = new float[FIGURES];
    for (int i = 2; i < values.length; i++) {
      figures[i - 2] = (float) values[i];
    }
    figures[6] = (float) accuracy.place();
    figures[7] = (float) accuracy.motion();
    figures[8] = (float) accuracy.epoch();
    return new ZoneStar(number, hipparcos, values[0], values[1], figures);
  }

  static ZoneStar read(ByteBuffer bytes) {
    var star =
        new ZoneStar(
            bytes.getLong(),
            bytes.getInt(),
            bytes.getDouble(),
            bytes.getDouble(),
            new float[FIGURES]);
    for (int i = 0; i < FIGURES; i++) {
      star.figures[i] = bytes.getFloat();
    }
    return star;
  }

  void write(ByteBuffer bytes) {
    bytes.putLong(number).putInt(hipparcos).putDouble(rightAscension).putDouble(declination);
    for (float figure : figures) {
      bytes.putFloat(figure);
    }
  }

  int zone() {
    return (int) ((declination + 90) / ZONE) * ZONES_A_BAND
        + (int) (rightAscension / ZONE) % ZONES_A_BAND;
  }

  CatalogueStar in(Survey survey) {
    return new CatalogueStar(
        survey.names(number, hipparcos),
        rightAscension,
        declination,
        figures[0],
        figures[1],
        figures[2],
        figures[3],
        figures[4],
        figures[5],
        true,
        survey.title(),
        new CatalogueStar.Accuracy(figures[6], figures[7], figures[8]));
  }
}
