package org.plumbline.reduction.input;

import java.util.Map;
import org.plumbline.core.fault.RowReference;

/** The settings that a book gives. */
public record Options(Map<Option, Double> given, Map<TextOption, Text> texts) {
  public static final Options DEFAULTS = new Options(Map.of(), Map.of());

  /**
   * A setting in words, with its row.
   *
   * @param book a file of the book, from which a file's name counts; empty if it has none
   */
  public record Text(String value, RowReference source, String book) {}

  public Options {
    given = Map.copyOf(given);
    texts = Map.copyOf(texts);
  }

  /** In the unit that its name ends in. */
  public double get(Option option) {
    return given.getOrDefault(option, option.fallback());
  }

  public boolean isSet(Option option) {
    return given.containsKey(option);
  }

  /** The empty string if it is not set. */
  public String text(TextOption option) {
    return texts.containsKey(option) ? texts.get(option).value() : "";
  }
}
