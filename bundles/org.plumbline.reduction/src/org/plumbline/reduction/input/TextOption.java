package org.plumbline.reduction.input;

import java.util.List;
import java.util.Locale;

/** The settings of a campaign that are words. */
public enum TextOption {
  NORMAL_CURVATURE(
      "Whether deflections are reduced to the geoid for the normal curvature of the plumb line",
      "yes",
      "no"),
  TITLE("Title of reports; the campaign's name if blank"),
  AUTHOR("Who reports"),
  ORGANISATION("For whom"),
  REMARKS("Your own words, for a report's first page"),
  LOGO("A PNG or JPEG file for a report's first page, relative to the book"),
  BACKDROP("A GeoJSON file whose lines the map shows, relative to the book");

  private final String description;
  private final List<String> words;

  TextOption(String description, String... words) {
    this.description = description;
    this.words = List.of(words);
  }

  public String title() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String description() {
    return description;
  }

  /** What it may say; empty if it is free. */
  public List<String> words() {
    return words;
  }
}
