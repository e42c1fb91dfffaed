package org.plumbline.geoid;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.plumbline.core.notation.Print;
import org.plumbline.fixtures.Books;
import org.plumbline.model.Campaign;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Fields;
import org.plumbline.planning.NoisyReadings;

/**
 * A geoid that no covariance function made, with stations on it: buried point masses, or waves
 * whose slopes are alike from 2 to 200 km.
 */
final class SimulatedField {
  private static final double SIDE = 40_000;
  private static final double RADIUS = 6_378_137;

  private final Random random;
  private final List<DoubleBinaryOperator> parts = new ArrayList<>();
  private final List<Double> heights = new ArrayList<>();

  SimulatedField(long seed, boolean waves) {
    random = new Random(NoisyReadings.mix(seed, 0));
    for (int i = 0; i < 80; i++) {
      double length =
          waves
              ? 2000 * Math.pow(100, random.nextDouble())
              : 5000 * Math.pow(4, random.nextDouble());
      double size = (waves ? 0.15 : 4) * ARCSECOND * length * random.nextGaussian();
      double first = random.nextDouble();
      double second = random.nextDouble();
      parts.add(
          waves
              ? (north, east) ->
                  size
                      * cos(
                          2
                              * PI
                              * (first
                                  + (north * cos(2 * PI * second) + east * sin(2 * PI * second))
                                      / length))
              : (north, east) ->
                  size
                      / sqrt(
                          1
                              + (Math.pow(north - (3 * first - 1) * SIDE, 2)
                                      + Math.pow(east - (3 * second - 1) * SIDE, 2))
                                  / (length * length)));
    }
  }

  private double height(double north, double east) {
    return parts.stream().mapToDouble(part -> part.applyAsDouble(north, east)).sum();
  }

  /** Of the station with that index. */
  double truth(int station) {
    return heights.get(station);
  }

  /**
   * On the equator across 180°, with 0.1″ of noise and the first station's height; so wide a share
   * of the square.
   */
  Campaign campaign(int stations, double width) {
    Campaign campaign = BookEditor.newCampaign("Field");
    BookEditor editor = Books.editor(campaign);
    for (int i = 0; i < stations; i++) {
      double north = SIDE * width * random.nextDouble();
      double east = SIDE * random.nextDouble();
      heights.add(height(north, east));
      Row row = editor.named(BookTable.STATIONS, "P" + i);
      // A degree of latitude is shorter there by the square of the eccentricity.
      Map.of(
              Fields.GEODETIC_LATITUDE,
              north / (RADIUS * (1 - 0.00669438)) / DEGREE,
              Fields.GEODETIC_LONGITUDE,
              Math.IEEEremainder(179.8 + east / RADIUS / DEGREE, 360),
              Fields.XI,
              (height(north - 1, east) - height(north + 1, east)) / 2 / ARCSECOND
                  + 0.1 * random.nextGaussian(),
              Fields.ETA,
              (height(north, east - 1) - height(north, east + 1)) / 2 / ARCSECOND
                  + 0.1 * random.nextGaussian(),
              Fields.DEFLECTION_ERROR,
              0.1,
              Fields.GEOID_HEIGHT,
              i == 0 ? heights.get(0) : Double.NaN)
          .forEach((field, value) -> editor.set(row, field, Print.decimal(value, 9)));
    }
    return campaign;
  }
}
