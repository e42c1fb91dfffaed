package org.example.sampleplugin;

import static org.plumbline.method.Angles.DEGREE;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.plumbline.method.Place;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.Site;
import org.plumbline.method.Values;
import org.plumbline.method.testing.MethodCheck;

class SampleMethodTest {
  /** At latitude 47°, a star in the meridian has the altitude 90° − |δ − 47°|. */
  private final List<Pointing> readings =
      List.of(culminating("south", 17, 60), culminating("north", 72, 65));

  private final MethodCheck check =
      new MethodCheck(
          new SampleMethod(), new SetData(new Site(47 * DEGREE), readings, Values.EMPTY, 0));

  private static Pointing culminating(String star, double declination, double altitude) {
    var place = new Place(star, 0, declination * DEGREE, true, Double.NaN);
    return Pointing.onStar(
        place, 0, 0, Values.EMPTY.with(SampleMethod.ALTITUDE, altitude * DEGREE));
  }

  @Test
  void passesTheTestKit() {
    check.all();
  }

  /** Only readings that were computed without the method can show a wrong sign in it. */
  @Test
  void readingsByHandGiveTheLatitude() {
    check.recoversTruth(readings);
  }
}
