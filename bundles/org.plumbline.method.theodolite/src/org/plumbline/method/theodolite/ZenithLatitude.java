package org.plumbline.method.theodolite;

import static java.lang.Math.abs;
import static java.lang.Math.cos;

import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.plumbline.method.Column;
import org.plumbline.method.Goal;
import org.plumbline.method.Limb;
import org.plumbline.method.Method;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.SetModel;
import org.plumbline.method.Sky;
import org.plumbline.method.TextColumn;

/** Latitude from timed zenith distances near the meridian. */
@Component
public final class ZenithLatitude implements Method {
  @Override
  public String id() {
    return "zenith-latitude";
  }

  @Override
  public String title() {
    return "Latitude from zenith distances";
  }

  @Override
  public String help() {
    return """
        Latitude from timed zenith readings of stars near the meridian or the pole. Read both \
        faces, or stars north and south, so that the set's index error can be found.
        The refraction R follows from the night's weather; its scale is estimated where the set \
        fixes it to 2%.
          reading_I = z + index
          reading_II = 360° − z + index
          R = A tan z + B tan³ z
        Errors: zenith_error_arcsec for a reading, a₀ for the clock, and m* for each star's place."""
        + SunSights.HELP;
  }

  @Override
  public Set<Goal> goals() {
    return Set.of(Goal.LATITUDE);
  }

  @Override
  public List<Column> columns() {
    return ZenithModel.COLUMNS;
  }

  @Override
  public boolean usesRefraction() {
    return true;
  }

  @Override
  public SetModel setUp(SetData set) {
    boolean poor =
        set.pointings().stream()
            .allMatch(pointing -> abs(cos(set.direction(pointing).azimuth())) < 0.5);
    return new ZenithModel(
        set,
        poor
            ? List.of(
                "Every star is more than 60° in azimuth from the meridian, so the latitude rests on the clock. Add stars north or south.")
            : List.of());
  }

  @Override
  public Column reading(Pointing pointing) {
    return Column.ZENITH;
  }

  @Override
  public List<List<Pointing>> propose(Sky sky) {
    return sky.sun().isEmpty() ? ZenithRounds.propose(sky, 2) : ZenithRounds.onSunForLatitude(sky);
  }

  @Override
  public boolean usesSun() {
    return true;
  }

  @Override
  public List<TextColumn> textColumns() {
    return List.of(Limb.COLUMN);
  }
}
