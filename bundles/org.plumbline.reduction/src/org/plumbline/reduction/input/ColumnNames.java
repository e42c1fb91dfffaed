package org.plumbline.reduction.input;

/** The columns of the field book that the engine's faults point at. */
public final class ColumnNames {
  public static final String CLOCK = "clock";
  public static final String DATE = "date";
  public static final String DATE_IS = "date_is";
  public static final String DAY_STARTS = "day_starts";
  public static final String CALENDAR = "calendar";
  public static final String UTC_OFFSET = "utc_offset_h";
  public static final String LATITUDE = "latitude";
  public static final String LONGITUDE = "longitude";
  public static final String DUT1 = "dut1_s";
  public static final String LONGITUDE_FIXED = "longitude_fixed";
  public static final String METHOD = "method";
  public static final String POLE_X = "xp_arcsec";
  public static final String PRIME_MERIDIAN = "prime_meridian";
  public static final String RA = "ra";
  public static final String DEC = "dec";
  public static final String STAR = "star";
  public static final String TIME = "time";

  private ColumnNames() {}
}
