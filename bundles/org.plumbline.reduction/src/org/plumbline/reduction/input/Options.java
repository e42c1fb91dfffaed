package org.plumbline.reduction.input;

import java.util.Map;

/** The settings that a book gives. */
public record Options(Map<Option, Double> given) {
  public static final Options DEFAULTS = new Options(Map.of());

  public Options {
    given = Map.copyOf(given);
  }

  /** In the unit that its name ends in. */
  public double get(Option option) {
    return given.getOrDefault(option, option.fallback());
  }

  public boolean isSet(Option option) {
    return given.containsKey(option);
  }
}
