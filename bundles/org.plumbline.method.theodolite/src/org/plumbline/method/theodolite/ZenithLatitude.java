package org.plumbline.method.theodolite;

import static java.lang.Math.abs;
import static java.lang.Math.cos;

import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.plumbline.method.Goal;
import org.plumbline.method.Method;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.Sky;

/** Latitude from timed zenith distances near the meridian. */
@Component(service = Method.class)
public final class ZenithLatitude extends ZenithMethod {
  @Override
  public String id() {
    return "zenith-latitude";
  }

  @Override
  public String title() {
    return "Latitude from zenith distances";
  }

  @Override
  String purpose() {
    return """
        Latitude from timed zenith readings of stars near the meridian or the pole. Read both \
        faces, or stars north and south, so that the set's index error can be found.""";
  }

  @Override
  public Set<Goal> goals() {
    return Set.of(Goal.LATITUDE);
  }

  @Override
  List<String> checkGeometry(SetData set) {
    boolean poor =
        set.pointings().stream()
            .allMatch(pointing -> abs(cos(set.direction(pointing).azimuth())) < 0.5);
    return poor
        ? List.of(
            "Every star is more than 60° in azimuth from the meridian, so the latitude rests on the clock. Add stars north or south.")
        : List.of();
  }

  @Override
  public List<List<Pointing>> propose(Sky sky) {
    return sky.sun().isEmpty() ? ZenithRounds.propose(sky, 2) : ZenithRounds.onSunForLatitude(sky);
  }
}
