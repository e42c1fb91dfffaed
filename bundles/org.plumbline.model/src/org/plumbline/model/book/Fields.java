package org.plumbline.model.book;

/** The standard columns that code names. The Ecore model says what each is. */
public final class Fields {
  public static final Field SETTING = BookTable.SETTINGS.declared("setting");
  public static final Field VALUE = BookTable.SETTINGS.declared("value");

  public static final Field STATION = BookTable.STATIONS.declared("station");
  public static final Field LATITUDE = BookTable.STATIONS.declared("latitude");
  public static final Field LONGITUDE = BookTable.STATIONS.declared("longitude");
  public static final Field HEIGHT = BookTable.STATIONS.declared("height_m");
  public static final Field GEODETIC_LATITUDE = BookTable.STATIONS.declared("geodetic_latitude");
  public static final Field GEODETIC_LONGITUDE = BookTable.STATIONS.declared("geodetic_longitude");
  public static final Field LONGITUDE_FIXED = BookTable.STATIONS.declared("longitude_fixed");

  public static final Field XI = BookTable.STATIONS.declared("xi_arcsec");
  public static final Field ETA = BookTable.STATIONS.declared("eta_arcsec");
  public static final Field DEFLECTION_ERROR =
      BookTable.STATIONS.declared("deflection_error_arcsec");
  public static final Field GEOID_HEIGHT = BookTable.STATIONS.declared("geoid_height_m");
  public static final Field GEOID_HEIGHT_ERROR =
      BookTable.STATIONS.declared("geoid_height_error_m");
  public static final Field POSITION_ERROR = BookTable.STATIONS.declared("position_error_arcsec");

  public static final Field PRIME_MERIDIAN = BookTable.STATIONS.declared("prime_meridian");

  public static final Field MARK = BookTable.MARKS.declared("mark");
  public static final Field MARK_STATION = BookTable.MARKS.declared("station");

  public static final Field OBSERVER = BookTable.OBSERVERS.declared("observer");

  public static final Field INSTRUMENT = BookTable.INSTRUMENTS.declared("instrument");
  public static final Field MAGNIFICATION = BookTable.INSTRUMENTS.declared("magnification");
  public static final Field A0 = BookTable.INSTRUMENTS.declared("a0_s");
  public static final Field B0 = BookTable.INSTRUMENTS.declared("b0_s");
  public static final Field B0_POLE = BookTable.INSTRUMENTS.declared("b0_pole_s");
  public static final Field STAR_ERROR = BookTable.INSTRUMENTS.declared("star_error_s");

  public static final Field LEVEL_DIVISION =
      BookTable.INSTRUMENTS.declared("level_division_arcsec");
  public static final Field BUBBLE_MIDDLE = BookTable.INSTRUMENTS.declared("bubble_middle");

  public static final Field WIRE_INSTRUMENT = BookTable.WIRES.declared("instrument");
  public static final Field WIRE = BookTable.WIRES.declared("wire");
  public static final Field DISTANCE_ARCSEC = BookTable.WIRES.declared("distance_arcsec");
  public static final Field DISTANCE_S = BookTable.WIRES.declared("distance_s");

  public static final Field STAR = BookTable.STARS.declared("star");
  public static final Field STAR_RA = BookTable.STARS.declared("ra_deg");
  public static final Field STAR_DEC = BookTable.STARS.declared("dec_deg");
  public static final Field MOTION_RA = BookTable.STARS.declared("pm_ra_mas");
  public static final Field MOTION_DEC = BookTable.STARS.declared("pm_dec_mas");
  public static final Field PARALLAX = BookTable.STARS.declared("parallax_mas");
  public static final Field RADIAL_VELOCITY = BookTable.STARS.declared("rv_km_s");
  public static final Field EPOCH = BookTable.STARS.declared("epoch");

  public static final Field MAGNITUDE = BookTable.STARS.declared("magnitude");

  public static final Field NIGHT = BookTable.NIGHTS.declared("night");
  public static final Field NIGHT_STATION = BookTable.NIGHTS.declared("station");
  public static final Field DATE = BookTable.NIGHTS.declared("date");
  public static final Field NIGHT_OBSERVER = BookTable.NIGHTS.declared("observer");
  public static final Field NIGHT_INSTRUMENT = BookTable.NIGHTS.declared("instrument");
  public static final Field CLOCK = BookTable.NIGHTS.declared("clock");
  public static final Field CORRECTION = BookTable.NIGHTS.declared("clock_correction_s");
  public static final Field CLOCK_EPOCH = BookTable.NIGHTS.declared("clock_epoch");
  public static final Field RATE = BookTable.NIGHTS.declared("clock_rate_s_per_h");
  public static final Field COLLIMATION_ARCSEC = BookTable.NIGHTS.declared("collimation_arcsec");
  public static final Field COLLIMATION_S = BookTable.NIGHTS.declared("collimation_s");
  public static final Field DUT1 = BookTable.NIGHTS.declared("dut1_s");
  public static final Field POLE_X = BookTable.NIGHTS.declared("xp_arcsec");
  public static final Field POLE_Y = BookTable.NIGHTS.declared("yp_arcsec");
  public static final Field TEMPERATURE = BookTable.NIGHTS.declared("temperature_c");
  public static final Field PRESSURE = BookTable.NIGHTS.declared("pressure_hpa");
  public static final Field HUMIDITY = BookTable.NIGHTS.declared("humidity_pct");

  public static final Field UTC_OFFSET = BookTable.NIGHTS.declared("utc_offset_h");
  public static final Field DATE_IS = BookTable.NIGHTS.declared("date_is");
  public static final Field DAY_STARTS = BookTable.NIGHTS.declared("day_starts");
  public static final Field CALENDAR = BookTable.NIGHTS.declared("calendar");
  public static final Field SEA_LEVEL_PRESSURE =
      BookTable.NIGHTS.declared("pressure_sea_level_hpa");

  public static final Field OBSERVATION_NIGHT = BookTable.OBSERVATIONS.declared("night");
  public static final Field SET = BookTable.OBSERVATIONS.declared("set");
  public static final Field METHOD = BookTable.OBSERVATIONS.declared("method");
  public static final Field OBSERVATION_STAR = BookTable.OBSERVATIONS.declared("star");
  public static final Field OBSERVATION_MARK = BookTable.OBSERVATIONS.declared("mark");
  public static final Field TIME = BookTable.OBSERVATIONS.declared("time");
  public static final Field FACE = BookTable.OBSERVATIONS.declared("face");
  public static final Field OBSERVATION_WIRE = BookTable.OBSERVATIONS.declared("wire");
  public static final Field OFFSET_ARCSEC = BookTable.OBSERVATIONS.declared("offset_arcsec");
  public static final Field OFFSET_S = BookTable.OBSERVATIONS.declared("offset_s");
  public static final Field LEVEL_ARCSEC = BookTable.OBSERVATIONS.declared("level_arcsec");
  public static final Field LEVEL_S = BookTable.OBSERVATIONS.declared("level_s");
  public static final Field ZENITH_DEG = BookTable.OBSERVATIONS.declared("zenith_deg");
  public static final Field ZENITH_GON = BookTable.OBSERVATIONS.declared("zenith_gon");
  public static final Field DIRECTION_DEG = BookTable.OBSERVATIONS.declared("direction_deg");
  public static final Field DIRECTION_GON = BookTable.OBSERVATIONS.declared("direction_gon");
  public static final Field RA = BookTable.OBSERVATIONS.declared("ra");
  public static final Field DEC = BookTable.OBSERVATIONS.declared("dec");
  public static final Field DIURNAL_ABERRATION =
      BookTable.OBSERVATIONS.declared("diurnal_aberration");
  public static final Field EXCLUDE = BookTable.OBSERVATIONS.declared("exclude");
  public static final Field PLANNED_TIME = BookTable.OBSERVATIONS.declared("planned_time");
  public static final Field PLANNED_READING = BookTable.OBSERVATIONS.declared("planned_reading");

  public static final Field BUBBLE_A = BookTable.OBSERVATIONS.declared("bubble_a");
  public static final Field BUBBLE_B = BookTable.OBSERVATIONS.declared("bubble_b");
  public static final Field OFFSET_REV = BookTable.OBSERVATIONS.declared("offset_rev");

  public static final Field FROM_NIGHT = BookTable.SIGNALS.declared("from_night");
  public static final Field SENT = BookTable.SIGNALS.declared("sent");
  public static final Field TO_NIGHT = BookTable.SIGNALS.declared("to_night");
  public static final Field RECEIVED = BookTable.SIGNALS.declared("received");

  public static final Field FROM = BookTable.DIFFERENCES.declared("from");
  public static final Field TO = BookTable.DIFFERENCES.declared("to");
  public static final Field DIFFERENCE_DATE = BookTable.DIFFERENCES.declared("date");
  public static final Field DIFFERENCE = BookTable.DIFFERENCES.declared("difference_s");
  public static final Field WEIGHT = BookTable.DIFFERENCES.declared("weight");
  public static final Field SIGMA = BookTable.DIFFERENCES.declared("sigma_s");
  public static final Field FROM_OBSERVER = BookTable.DIFFERENCES.declared("from_observer");
  public static final Field TO_OBSERVER = BookTable.DIFFERENCES.declared("to_observer");

  private Fields() {}
}
