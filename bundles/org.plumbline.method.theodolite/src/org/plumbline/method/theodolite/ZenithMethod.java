package org.plumbline.method.theodolite;

import java.util.List;
import org.plumbline.method.Column;
import org.plumbline.method.Limb;
import org.plumbline.method.Method;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.SetModel;
import org.plumbline.method.TextColumn;

/**
 * A method that reduces timed zenith distances by the {@link ZenithModel}. Such methods differ only
 * in their goals, and in the stars that those need.
 */
abstract class ZenithMethod implements Method {
  /** The start of the help: what the method determines, and from which stars. */
  abstract String purpose();

  /** The warnings about where a set's stars stand. */
  abstract List<String> checkGeometry(SetData set);

  @Override
  public String help() {
    return purpose()
        + """

        The refraction R follows from the night's weather; its scale is estimated where the set \
        fixes it to 2%.
          reading_I = z + index
          reading_II = 360° − z + index
          R = A tan z + B tan³ z
        Errors: zenith_error_arcsec for a reading, a₀ for the clock, and m* for each star's place."""
        + SunSights.HELP;
  }

  @Override
  public List<Column> columns() {
    return ZenithModel.COLUMNS;
  }

  @Override
  public List<TextColumn> textColumns() {
    return List.of(Limb.COLUMN);
  }

  @Override
  public boolean usesRefraction() {
    return true;
  }

  @Override
  public boolean usesSun() {
    return true;
  }

  @Override
  public SetModel setUp(SetData set) {
    return new ZenithModel(set, checkGeometry(set));
  }

  @Override
  public Column reading(Pointing pointing) {
    return Column.ZENITH;
  }
}
