package org.plumbline.method.primevertical;

import static java.lang.Math.acos;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.tan;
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
import org.plumbline.method.Angles;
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
import org.plumbline.method.Vector;

/** Latitude from transits through the prime vertical, east and west. */
@Component
public final class PrimeVertical implements Method {
  private static final Vector NORTH = new Vector(1, 0, 0);
  private static final double TIME_TO_RESET = 90 * SECOND;
  private static final int PARTNERS = 4;

  @Override
  public String id() {
    return "prime-vertical";
  }

  @Override
  public String faceLetters() {
    return "NS";
  }

  @Override
  public String title() {
    return "Prime-vertical latitude";
  }

  @Override
  public String help() {
    return """
        Latitude from transits through the prime vertical. A set holds a passage in the east and \
        one in the west, with the azimuth left alone: two stars, or one star reversed between its \
        passages (Bessel) or during each (Struve). Wire distances that are not given are estimated.
        Q is the north end of the axis, and level is positive when that end is high. Face I is +1, \
        face II is −1. Each pointing gives
          s · Q = −sin f
          f = offset + face · (c + w)
        Classical:
          tan μ = (tan δ_w cos t_e − tan δ_e cos t_w) / (tan δ_w sin t_e + tan δ_e sin t_w)
          tan ν = tan δ_w / cos(t_w − μ)
          φ = atan(tan ν cos μ) + tilt
        Errors: m* for the place of each star, and for a transit
          m₀² = a₀² sin² p cos² q + b₀² / V²""";
  }

  @Override
  public Set<Goal> goals() {
    return Set.of(Goal.LATITUDE);
  }

  @Override
  public List<Column> columns() {
    return TransitModel.COLUMNS;
  }

  @Override
  public SetModel setUp(SetData set) {
    Map<String, List<Pointing>> east = new LinkedHashMap<>();
    Map<String, List<Pointing>> west = new LinkedHashMap<>();
    for (Pointing pointing : set.pointings()) {
      double hourAngle =
          Angles.signed(
              pointing.time() + set.clockCorrection() - pointing.place().rightAscension());
      (hourAngle < 0 ? east : west)
          .computeIfAbsent(pointing.target(), name -> new ArrayList<>())
          .add(pointing);
    }
    if (east.isEmpty() || west.isEmpty()) {
      String side = east.isEmpty() ? "west" : "east";
      throw new UnsolvableException(
          (east.size() + west.size() == 1
                  ? "It has one star only, in the " + side
                  : "Its stars are all on one side, in the " + side)
              + ". The prime vertical needs a passage in the east and one in the west: add the other, or check the names and the clock.");
    }
    return new PrimeVerticalModel(set, east, west);
  }

  /** Pairs each passage with the next few on the other side. */
  @Override
  public List<List<Pointing>> propose(Sky sky) {
    var east = new ArrayList<List<Pointing>>();
    var west = new ArrayList<List<Pointing>>();
    double latitude = sky.site().latitude();
    for (Place star : sky.stars()) {
      double cosine = sin(star.declination()) / sin(latitude);
      if (cosine > cos(60 * DEGREE) && cosine < cos(12 * DEGREE)) {
        double hourAngle = acos(tan(star.declination()) / tan(latitude));
        east.add(
            TransitModel.contacts(sky, star, NORTH, sky.timeAt(star, -hourAngle), 15 * ARCSECOND));
        west.add(
            TransitModel.contacts(sky, star, NORTH, sky.timeAt(star, hourAngle), 15 * ARCSECOND));
      }
    }
    east.removeIf(List::isEmpty);
    west.removeIf(List::isEmpty);
    return Stream.concat(pairs(east, west), pairs(west, east)).toList();
  }

  private static Stream<List<Pointing>> pairs(
      List<List<Pointing>> firsts, List<List<Pointing>> seconds) {
    seconds.sort(Comparator.comparingDouble(passage -> passage.get(0).time()));
    return firsts.stream()
        .flatMap(
            first ->
                seconds.stream()
                    .filter(
                        second ->
                            second.get(0).time()
                                > first.get(first.size() - 1).time() + TIME_TO_RESET)
                    .limit(PARTNERS)
                    .map(second -> Stream.concat(first.stream(), second.stream()).toList()))
        .toList()
        .stream();
  }
}
