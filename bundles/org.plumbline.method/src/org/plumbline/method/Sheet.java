package org.plumbline.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A computation sheet.
 *
 * @param classical the set's results by closed formulas: the correction to {@link Pointing#time()},
 *     or the latitude for the IERS reference pole
 */
public record Sheet(List<Line> lines, Map<Goal, Double> classical) {
  /** One step of a computation; an angle or time is in radians. */
  public record Line(String symbol, String meaning, double value, Unit unit) {
    public Line {
      Objects.requireNonNull(unit, "a sheet's line has no unit");
      symbol = Objects.requireNonNullElse(symbol, "");
      meaning = Objects.requireNonNullElse(meaning, "");
    }
  }

  public Sheet {
    lines = List.copyOf(lines);
    classical = Map.copyOf(classical);
  }

  /** Collects the lines of a sheet. */
  public static final class Builder {
    private final List<Line> lines = new ArrayList<>();

    /** Adds a line and returns its value, so that a computation reads like its sheet. */
    public double add(String symbol, String meaning, double value, Unit unit) {
      lines.add(new Line(symbol, meaning, value, unit));
      return value;
    }

    public Sheet build() {
      return new Sheet(lines, Map.of());
    }

    public Sheet build(Goal goal, double classical) {
      return new Sheet(lines, Map.of(goal, classical));
    }
  }
}
