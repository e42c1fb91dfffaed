package org.plumbline.model.book;

import static org.plumbline.model.ModelPackage.Literals.NAMED__NAME;
import static org.plumbline.model.book.Field.keyword;
import static org.plumbline.model.book.Field.number;
import static org.plumbline.model.book.Field.of;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.plumbline.model.ModelPackage;
import org.plumbline.model.book.Field.Kind;

/** Every standard column of the field book. Their names and meanings are released. */
public final class Fields {
  private static final ModelPackage MODEL = ModelPackage.eINSTANCE;

  public static final Field SETTING =
      of("setting", Kind.TEXT, NAMED__NAME, "Name of a setting of the campaign");
  public static final Field VALUE = of("value", Kind.NUMBER, MODEL.getSetting_Value(), "Its value");

  public static final Field STATION = of("station", Kind.TEXT, NAMED__NAME, "Name of the station");
  public static final Field LATITUDE =
      of(
          "latitude",
          Kind.LATITUDE,
          MODEL.getStation_Latitude(),
          "Astronomical latitude in degrees, north positive; a starting value where it is observed");
  public static final Field LONGITUDE =
      of(
          "longitude",
          Kind.LONGITUDE,
          MODEL.getStation_Longitude(),
          "Astronomical longitude in degrees or as 1h05m21s, east positive; a starting value where it is observed");
  public static final Field HEIGHT =
      number("height_m", MODEL.getStation_HeightM(), "Height in metres", -500, 9000);
  public static final Field GEODETIC_LATITUDE =
      of(
          "geodetic_latitude",
          Kind.LATITUDE,
          MODEL.getStation_GeodeticLatitude(),
          "Latitude on the ellipsoid in degrees, north positive");
  public static final Field GEODETIC_LONGITUDE =
      of(
          "geodetic_longitude",
          Kind.LONGITUDE,
          MODEL.getStation_GeodeticLongitude(),
          "Longitude on the ellipsoid in degrees, east positive");
  public static final Field LONGITUDE_FIXED =
      keyword(
          "longitude_fixed",
          MODEL.getStation_LongitudeFixed(),
          "yes: the longitude is a datum of the network",
          "yes",
          "no",
          "true",
          "false",
          "1",
          "0");

  public static final Field OBSERVER =
      of("observer", Kind.TEXT, NAMED__NAME, "Name of the observer");
  public static final Field MARK = of("mark", Kind.TEXT, NAMED__NAME, "Name of the mark");
  public static final Field MARK_STATION =
      reference("station", MODEL.getMark_Station(), "Station from which it is sighted");

  public static final Field INSTRUMENT =
      of("instrument", Kind.TEXT, NAMED__NAME, "Name of the instrument");
  public static final Field MAGNIFICATION =
      number("magnification", MODEL.getInstrument_Magnification(), "Magnification V", 1, 2000);
  public static final Field A0 =
      number(
          "a0_s", MODEL.getInstrument_A0S(), "Timing error a₀ of one transit, in seconds", 0, 10);
  public static final Field B0 =
      number(
          "b0_s",
          MODEL.getInstrument_B0S(),
          "Sighting error b₀ at magnification 1, in seconds of time",
          0.001,
          100);
  public static final Field B0_POLE =
      number(
          "b0_pole_s",
          MODEL.getInstrument_B0PoleS(),
          "Sighting error b₀′ on the pole star, in seconds of time",
          0.001,
          100);
  public static final Field STAR_ERROR =
      number(
          "star_error_s",
          MODEL.getInstrument_StarErrorS(),
          "Error m* of a star's place, in seconds of time",
          0,
          10);

  public static final Field WIRE_INSTRUMENT =
      reference("instrument", MODEL.getWire_Instrument(), "Instrument that has the wire");
  public static final Field WIRE = of("wire", Kind.TEXT, NAMED__NAME, "Name of the wire");
  public static final Field DISTANCE_ARCSEC =
      arcseconds(
          "distance", MODEL.getWire_DistanceArcsec(), "Distance w in f = offset + face · (c + w)");
  public static final Field DISTANCE_S = seconds(DISTANCE_ARCSEC, MODEL.getWire_DistanceS());

  public static final Field STAR = of("star", Kind.TEXT, NAMED__NAME, "Name of the star");
  public static final Field STAR_RA =
      of(
          "ra_deg",
          Kind.DEGREES,
          MODEL.getStar_RaDeg(),
          "Right ascension in degrees, ICRS; blank to use the catalogue");
  public static final Field STAR_DEC =
      of("dec_deg", Kind.LATITUDE, MODEL.getStar_DecDeg(), "Declination in degrees, ICRS");
  public static final Field MOTION_RA =
      number(
          "pm_ra_mas",
          MODEL.getStar_PmRaMas(),
          "Proper motion in right ascension times cos δ, in mas a year",
          -12000,
          12000);
  public static final Field MOTION_DEC =
      number(
          "pm_dec_mas",
          MODEL.getStar_PmDecMas(),
          "Proper motion in declination, in mas a year",
          -12000,
          12000);
  public static final Field PARALLAX =
      number("parallax_mas", MODEL.getStar_ParallaxMas(), "Parallax in mas", -200, 1000);
  public static final Field RADIAL_VELOCITY =
      number(
          "rv_km_s",
          MODEL.getStar_RvKmS(),
          "Radial velocity in km/s, receding positive",
          -1000,
          1000);
  public static final Field EPOCH =
      number("epoch", MODEL.getStar_Epoch(), "Julian year of the place", 1700, 2200);

  public static final Field NIGHT = of("night", Kind.TEXT, NAMED__NAME, "Name of the night");
  public static final Field NIGHT_STATION =
      reference("station", MODEL.getNight_Station(), "Station observed at");
  public static final Field DATE =
      of(
          "date",
          Kind.DATE,
          MODEL.getNight_Date(),
          "The first reading falls in the 24 hours after local mean noon of this date");
  public static final Field NIGHT_OBSERVER =
      reference("observer", MODEL.getNight_Observer(), "Observer");
  public static final Field NIGHT_INSTRUMENT =
      reference("instrument", MODEL.getNight_Instrument(), "Instrument");
  public static final Field CLOCK =
      keyword(
          "clock",
          MODEL.getNight_Clock(),
          "What the clock shows: local sidereal time, UTC or local mean time",
          "sidereal",
          "utc",
          "mean");
  public static final Field CORRECTION =
      number(
          "clock_correction_s",
          MODEL.getNight_ClockCorrectionS(),
          "True time minus reading at the clock's epoch, in seconds",
          -86400,
          86400);
  public static final Field CLOCK_EPOCH =
      of(
          "clock_epoch",
          Kind.CLOCK,
          MODEL.getNight_ClockEpoch(),
          "Reading at which the correction holds, h:m:s");
  public static final Field RATE =
      number(
          "clock_rate_s_per_h",
          MODEL.getNight_ClockRateSPerH(),
          "Growth of the correction in seconds an hour; positive for a clock that loses",
          -60,
          60);
  public static final Field COLLIMATION_ARCSEC =
      arcseconds(
          "collimation",
          MODEL.getNight_CollimationArcsec(),
          "Collimation c, added in face I; estimated if blank");
  public static final Field COLLIMATION_S =
      seconds(COLLIMATION_ARCSEC, MODEL.getNight_CollimationS());
  public static final Field DUT1 =
      number(
          "dut1_s",
          MODEL.getNight_Dut1S(),
          "UT1 − UTC in seconds; from the IERS data if blank",
          -2,
          2);
  public static final Field POLE_X =
      number(
          "xp_arcsec",
          MODEL.getNight_XpArcsec(),
          "Pole coordinate x in arcseconds, toward Greenwich; from the IERS data if blank",
          -2,
          2);
  public static final Field POLE_Y =
      number(
          "yp_arcsec",
          MODEL.getNight_YpArcsec(),
          "Pole coordinate y in arcseconds, toward 90° west; from the IERS data if blank",
          -2,
          2);
  public static final Field TEMPERATURE =
      number("temperature_c", MODEL.getNight_TemperatureC(), "Air temperature in °C", -90, 60);
  public static final Field PRESSURE =
      number(
          "pressure_hpa",
          MODEL.getNight_PressureHpa(),
          "Air pressure at the station in hPa",
          300,
          1100);
  public static final Field HUMIDITY =
      number("humidity_pct", MODEL.getNight_HumidityPct(), "Relative humidity in per cent", 0, 100);

  /** Kept by containment. */
  public static final Field OBSERVATION_NIGHT =
      reference("night", MODEL.getNight_Observations(), "Night of the pointing");

  public static final Field SET =
      reference(
          "set",
          MODEL.getObservation_Set(),
          "Rows of one set share a method and a setting in azimuth");

  /** Kept by the row's set. */
  public static final Field METHOD =
      of("method", Kind.TEXT, MODEL.getObservationSet_Method(), "Method of the whole set");

  public static final Field OBSERVATION_STAR =
      reference(
          "star",
          MODEL.getObservation_Star(),
          "Star: Polaris, alpha UMi, 1 Peg, or one of the campaign's own");
  public static final Field OBSERVATION_MARK =
      reference("mark", MODEL.getObservation_Mark(), "Ground mark, instead of a star");
  public static final Field TIME =
      of(
          "time",
          Kind.CLOCK,
          MODEL.getObservation_Time(),
          "Clock reading, h:m:s, or a UTC timestamp");
  public static final Field FACE =
      keyword(
          "face",
          MODEL.getObservation_Face(),
          "Face I (+1) or II (−1); blank if collimation is already taken out",
          "I",
          "II",
          "1",
          "2");
  public static final Field OBSERVATION_WIRE =
      reference("wire", MODEL.getObservation_Wire(), "Wire of the night's instrument");
  public static final Field OFFSET_ARCSEC =
      arcseconds(
          "offset",
          MODEL.getObservation_OffsetArcsec(),
          "Micrometer offset; positive away from the west end of the axis, or in the prime vertical from its north end");
  public static final Field OFFSET_S = seconds(OFFSET_ARCSEC, MODEL.getObservation_OffsetS());
  public static final Field LEVEL_ARCSEC =
      arcseconds(
          "level",
          MODEL.getObservation_LevelArcsec(),
          "Tilt; positive when the west end (time), north end (latitude) or left end (azimuth) is high");
  public static final Field LEVEL_S = seconds(LEVEL_ARCSEC, MODEL.getObservation_LevelS());
  public static final Field ZENITH_DEG =
      of(
          "zenith_deg",
          Kind.DEGREES,
          MODEL.getObservation_ZenithDeg(),
          "Vertical circle in degrees: z in face I, 360° − z in face II");
  public static final Field ZENITH_GON =
      number(
          "zenith_gon",
          MODEL.getObservation_ZenithGon(),
          "Vertical circle in gon: z in face I, 400 − z in face II",
          -400,
          400);
  public static final Field DIRECTION_DEG =
      of(
          "direction_deg",
          Kind.DEGREES,
          MODEL.getObservation_DirectionDeg(),
          "Horizontal circle in degrees, clockwise");
  public static final Field DIRECTION_GON =
      number(
          "direction_gon",
          MODEL.getObservation_DirectionGon(),
          "Horizontal circle in gon, clockwise",
          -400,
          400);
  public static final Field RA =
      of(
          "ra",
          Kind.HOURS,
          MODEL.getObservation_Ra(),
          "Apparent right ascension of date, h:m:s; blank to use the catalogue");
  public static final Field DEC =
      of(
          "dec",
          Kind.LATITUDE,
          MODEL.getObservation_Dec(),
          "Apparent declination of date in degrees; blank to use the catalogue");
  public static final Field DIURNAL_ABERRATION =
      keyword(
          "diurnal_aberration",
          MODEL.getObservation_DiurnalAberration(),
          "included: the row's place holds diurnal aberration already",
          "included");
  public static final Field EXCLUDE =
      of(
          "exclude",
          Kind.TEXT,
          MODEL.getObservation_Exclude(),
          "Why the row is left out; blank to use it");
  public static final Field PLANNED_TIME =
      Field.extra(
          "planned_time",
          Kind.CLOCK,
          "Clock reading that the programme expects; such a row waits until it has a time");
  public static final Field PLANNED_READING =
      Field.extra(
          "planned_reading",
          Kind.NUMBER,
          "Reading of circle or micrometer that the programme expects, in degrees, arcseconds or turns");

  public static final Field FROM_NIGHT =
      reference("from_night", MODEL.getSignal_FromNight(), "The sender's night");
  public static final Field SENT =
      of("sent", Kind.CLOCK, MODEL.getSignal_Sent(), "Reading of the sender's clock, h:m:s");
  public static final Field TO_NIGHT =
      reference("to_night", MODEL.getSignal_ToNight(), "The receiver's night");
  public static final Field RECEIVED =
      of(
          "received",
          Kind.CLOCK,
          MODEL.getSignal_Received(),
          "Reading of the receiver's clock, h:m:s");

  public static final Field FROM = reference("from", MODEL.getDifference_From(), "First station");
  public static final Field TO = reference("to", MODEL.getDifference_To(), "Second station");
  public static final Field DIFFERENCE_DATE =
      of("date", Kind.DATE, MODEL.getDifference_Date(), "Date, for the record");
  public static final Field DIFFERENCE =
      number(
          "difference_s",
          MODEL.getDifference_DifferenceS(),
          "Longitude of the second station minus the first, in seconds of time, east positive",
          -86400,
          86400);
  public static final Field WEIGHT =
      number(
          "weight", MODEL.getDifference_Weight(), "Relative weight, instead of sigma_s", 1e-6, 1e6);
  public static final Field SIGMA =
      number(
          "sigma_s",
          MODEL.getDifference_SigmaS(),
          "Mean error in seconds, instead of weight",
          1e-6,
          1000);
  public static final Field FROM_OBSERVER =
      reference(
          "from_observer", MODEL.getDifference_FromObserver(), "Observer at the first station");
  public static final Field TO_OBSERVER =
      reference("to_observer", MODEL.getDifference_ToObserver(), "Observer at the second station");

  private Fields() {}

  private static Field reference(String name, EReference feature, String description) {
    return of(name, Kind.REFERENCE, feature, description);
  }

  private static Field arcseconds(String stem, EAttribute feature, String description) {
    return number(stem + "_arcsec", feature, description + " (arcseconds)", -18000, 18000);
  }

  private static Field seconds(Field twin, EAttribute feature) {
    return number(
        twin.stem() + "_s",
        feature,
        twin.description().replace("(arcseconds)", "(seconds of time)"),
        twin.least() / 15,
        twin.most() / 15);
  }
}
