package org.plumbline.method.doellen;

import static java.lang.Math.abs;
import static java.lang.Math.asin;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.plumbline.method.Column;
import org.plumbline.method.Goal;
import org.plumbline.method.Method;
import org.plumbline.method.Place;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.SetModel;
import org.plumbline.method.Sky;
import org.plumbline.method.TransitModel;
import org.plumbline.method.UnsolvableException;
import org.plumbline.method.Values;
import org.plumbline.method.Vector;

/** Döllen's method: time from transits through the vertical of the pole star. */
@Component
public final class Doellen implements Method {
  private static final double POLE_STAR_DECLINATION = 80 * DEGREE;
  private static final double POLE_STAR_INTERVAL = 20 * SECOND;

  @Override
  public String id() {
    return "doellen";
  }

  @Override
  public String faceLetters() {
    return "WE";
  }

  @Override
  public String title() {
    return "Döllen's time method";
  }

  @Override
  public String help() {
    return """
        Time from the transit of a star through the vertical of the pole star. A set holds \
        pointings on a star within 10° of the pole and transits of a time star, with the azimuth \
        left alone. Reverse during the set, or alternate the face from set to set.
        Q is the west end of the axis, and level is positive when that end is high. Face I is +1, \
        face II is −1. Each pointing gives
          s · Q = −sin f
          f = offset + face · (c + w)
        Classical, with a prime for the pole star:
          tan x = cot δ′ tan δ sin(t′ − t) / (1 − cot δ′ tan δ cos(t′ − t))
          sin m = tan φ cot δ sin x
          u = (α − U₀) + (x − m) + Δt + aberration
        Errors (Niethammer 1947): m* for the place of each star, and for a transit and a pointing \
        on the pole star
          m₀² = a₀² sin² p + b₀² / V²
          m₀′² = b₀′² / (2 V²)""";
  }

  @Override
  public Set<Goal> goals() {
    return Set.of(Goal.TIME);
  }

  @Override
  public List<Column> columns() {
    return Stream.concat(TransitModel.COLUMNS.stream(), Stream.of(Column.B0_POLE)).toList();
  }

  static boolean isPoleStar(Place place) {
    return abs(place.declination()) > POLE_STAR_DECLINATION;
  }

  @Override
  public SetModel setUp(SetData set) {
    Map<String, List<Pointing>> stars = new LinkedHashMap<>();
    set.pointings()
        .forEach(
            pointing ->
                stars.computeIfAbsent(pointing.target(), name -> new ArrayList<>()).add(pointing));
    List<List<Pointing>> timeStars =
        stars.values().stream().filter(star -> !isPoleStar(star.get(0).place())).toList();
    double hemisphere = set.site().latitude() < 0 ? -1 : 1;
    List<Pointing> pole =
        stars.values().stream()
            .max(Comparator.comparingDouble(star -> hemisphere * star.get(0).place().declination()))
            .orElseThrow();
    if (stars.size() == 1) {
      throw new UnsolvableException(
          "It has one star only, "
              + pole.get(0).target()
              + ". Döllen's method needs a pole star and a time star: add the other.");
    }
    if (hemisphere * pole.get(0).place().declination() <= POLE_STAR_DECLINATION) {
      throw new UnsolvableException(
          "It has no pole star: none of its stars is within 10° of the station's pole. Add the pointings on the pole star, or check the names and the sign of the latitude.");
    }
    if (timeStars.isEmpty()) {
      throw new UnsolvableException(
          "It has no time star: all its stars are within 10° of the pole. Add a transit farther from it.");
    }
    return DoellenModel.of(set, pole, timeStars);
  }

  @Override
  public Column reading(Pointing pointing) {
    return isPoleStar(pointing.place()) ? Column.OFFSET : Column.TIME;
  }

  /** Offers every time star from the zenith to the equator, and some way beyond both. */
  @Override
  public List<List<Pointing>> propose(Sky sky) {
    var sets = new ArrayList<List<Pointing>>();
    double latitude = sky.site().latitude();
    sky.poleStar()
        .ifPresent(
            pole -> {
              for (Place star : sky.stars()) {
                double zenithDistance = Math.signum(latitude) * (latitude - star.declination());
                if (zenithDistance > -5 * DEGREE
                    && zenithDistance < 60 * DEGREE
                    && !isPoleStar(star)) {
                  sets.add(set(sky, pole, star));
                }
              }
            });
    return sets;
  }

  private static List<Pointing> set(Sky sky, Place pole, Place star) {
    double transit = sky.timeAt(star, 0);
    double lead = 60 * SECOND + sky.polePointings() * POLE_STAR_INTERVAL;
    Vector axis = DoellenModel.westEnd(sky.site().direction(pole, transit - lead));
    List<Pointing> contacts = TransitModel.contacts(sky, star, axis, transit, 30 * ARCSECOND);
    if (contacts.isEmpty()) {
      return contacts;
    }
    var pointings = new ArrayList<Pointing>();
    for (int i = 0; i < sky.polePointings(); i++) {
      double time = contacts.get(0).time() - lead + i * POLE_STAR_INTERVAL;
      double offset = -asin(sky.site().direction(pole, time).dot(axis));
      pointings.add(
          Pointing.onStar(
              pole,
              time,
              i < sky.polePointings() / 2 ? -1 : 1,
              Values.EMPTY.with(Column.OFFSET, offset)));
    }
    pointings.addAll(contacts);
    return pointings;
  }
}
