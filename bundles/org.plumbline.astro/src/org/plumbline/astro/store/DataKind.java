package org.plumbline.astro.store;

import java.util.regex.Pattern;

/** The kinds of data file, in the order in which they are preferred, and how each is recognised. */
public enum DataKind {
  LEAP_SECONDS(
      "IERS leap seconds",
      "Leap_Second.dat",
      "\\s*\\d{5}\\.0\\s+\\d+\\s+\\d+\\s+\\d{4}\\s+\\d+\\s*"),
  C04_20("IERS 20 C04", "c04-20.txt", "\\d{4}(\\s+\\d{1,2}){3}\\s+\\d{5}\\.\\d+\\s.*"),
  C04_14("IERS 14 C04", "c04-14.txt", "\\d{4}(\\s+\\d{1,2}){2}\\s+\\d{5}\\s.*"),
  FINALS("IERS finals2000A", "finals2000A.txt", "[ \\d]{6} \\d{5}\\.\\d\\d [IP] .*"),
  C01("IERS C01", "c01.txt", "\\s*-?\\d{1,5}\\.\\d{3}(\\s+-?\\d*\\.\\d+){5}.*"),
  BRIGHT_STARS(
      "Hipparcos-2 bright stars", "bright-stars.txt", "\\s*\\d+\\s+\\d\\d_\\d\\d_\\d\\d\\..*"),
  HIPPARCOS(
      "Hipparcos-2",
      "hip2.dat",
      "[ \\d]{6}[ |][ \\d]{3}[ |]\\d[ |]\\d[ |][ \\d]\\d?\\.\\d{10}[ |].*");

  private final String title;
  private final String fileName;
  private final Pattern row;

  DataKind(String title, String fileName, String row) {
    this.title = title;
    this.fileName = fileName;
    this.row = Pattern.compile(row);
  }

  public String title() {
    return title;
  }

  /** Its name in the data folder. Released: it must not change. */
  String fileName() {
    return fileName;
  }

  boolean isRow(String line) {
    return row.matcher(line).matches();
  }

  boolean isOrientation() {
    return this == C04_20 || this == C04_14 || this == FINALS || this == C01;
  }
}
