package org.example.meridian;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.HOUR;
import static org.plumbline.method.Angles.SECOND;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.plumbline.method.Column;
import org.plumbline.method.Place;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.Site;
import org.plumbline.method.UnsolvableException;
import org.plumbline.method.Values;
import org.plumbline.method.testing.MethodCheck;

class MeridianTest {
  private static final double LATITUDE = 47 * DEGREE;
  private static final double CORRECTION = 12.5 * SECOND;

  /** Without aberration, a perfect instrument sees a star at hour angle 0 or 12 h. */
  private static Pointing transit(String star, double hours, double degrees, double hourAngle) {
    var place = new Place(star, hours * HOUR - hourAngle, degrees * DEGREE, true, Double.NaN);
    return Pointing.onStar(place, hours * HOUR - CORRECTION, 1, Values.EMPTY);
  }

  private static SetData set(Pointing... pointings) {
    return new SetData(new Site(LATITUDE), List.of(pointings), Values.EMPTY, CORRECTION);
  }

  private final SetData group =
      set(
          transit("south", 3.0, 10, 0),
          transit("below the pole", 3.2, 80, PI),
          transit("zenith", 3.4, 45, 0));

  @Test
  void derivativesAgreeWithNumericalOnes() {
    new MethodCheck(new Meridian(), group).derivatives();
  }

  @Test
  void simulatedReadingsGiveTheTruth() {
    new MethodCheck(new Meridian(), group).recoversTruth();
  }

  @Test
  void aWestEndThatIsHighMakesTheTransitEarly() {
    double level = 3 * ARCSECOND;
    List<Pointing> tilted =
        group.pointings().stream()
            .map(
                pointing -> {
                  double declination =
                      pointing.target().equals("below the pole")
                          ? PI - pointing.place().declination()
                          : pointing.place().declination();
                  return pointing
                      .with(Column.LEVEL, level)
                      .with(
                          Column.TIME,
                          pointing.time() - level * cos(LATITUDE - declination) / cos(declination));
                })
            .toList();
    new MethodCheck(new Meridian(), group).recoversTruth(tilted);
  }

  @Test
  void oneStarIsRefused() {
    assertThrows(
        UnsolvableException.class, () -> new Meridian().setUp(set(transit("south", 3, 10, 0))));
  }
}
