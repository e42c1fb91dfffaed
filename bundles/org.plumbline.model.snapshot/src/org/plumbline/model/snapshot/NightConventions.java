package org.plumbline.model.snapshot;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plumbline.astro.place.Weather;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.ClockReading;
import org.plumbline.core.notation.Dates;
import org.plumbline.core.notation.Days;
import org.plumbline.core.notation.Numbers;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.book.Quantity;
import org.plumbline.model.book.RowReader;
import org.plumbline.reduction.input.Booking;
import org.plumbline.reduction.input.ClockInput;
import org.plumbline.reduction.input.ClockKind;
import org.plumbline.reduction.input.Reckoning;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.input.Target;
import org.plumbline.reduction.sky.Clocks;

/** Reads what a night says of its own date, clock and weather. */
final class NightConventions {
  private static final String GPS = "gps";

  private final Night night;
  private final RowReader reader;
  private final boolean julian;

  NightConventions(Night night, RowReader reader) {
    this.night = night;
    this.reader = reader;
    julian = says(Fields.CALENDAR, "julian");
  }

  private boolean says(Field field, String keyword) {
    return keyword.equals(reader.convention(night, field, field.keywords(), field::keyword));
  }

  /** In our calendar; null if it is blank or wrong. */
  LocalDate date() {
    return reader.read(night, Fields.DATE, julian ? Dates::parseJulian : Dates::parse);
  }

  /**
   * Reads the night's clock readings. Its date, as it is written, settles the order in a timestamp.
   */
  Function<String, ClockReading> readings() {
    LocalDate written = reader.silent().read(night, Fields.DATE, Dates::parse);
    return text -> ClockReading.parse(text, written);
  }

  /** A night without a clock is faulty, so any kind will do for it. */
  ClockInput clock(LocalDate date) {
    String word = reader.keyword(night, Fields.CLOCK);
    ClockKind kind = Clocks.named(word).orElse(Clocks.UTC);
    if (word.equals(GPS) && date != null && Days.of(date) < Reckoning.FIRST_GPS_DAY) {
      reader.error(
          FaultCode.CELLS_CONFLICT,
          night,
          Fields.CLOCK,
          "GPS time began in 1980. Check the date and the clock.");
    }
    var reckoning =
        new Reckoning(
            zone(kind),
            word.equals(GPS),
            says(Fields.DAY_STARTS, "noon") && kind.followsCalendar(),
            says(Fields.DATE_IS, "reading"),
            julian);
    return new ClockInput(
        kind,
        reader.number(night, Fields.CORRECTION),
        reader.read(night, Fields.CLOCK_EPOCH, readings()),
        reader.number(night, Fields.RATE) / 3600,
        reckoning);
  }

  /** A night with the Sun has its own date, unless the book says otherwise. */
  ClockInput forRows(ClockInput clock, List<RowInput> rows) {
    return reader.text(night, Fields.DATE_IS).isEmpty()
            && rows.stream().anyMatch(row -> row.target() instanceof Target.Sun)
        ? new ClockInput(
            clock.kind(),
            clock.correction(),
            clock.epoch(),
            clock.rate(),
            clock.reckoning().byOwnDate())
        : clock;
  }

  /** In seconds. A default for the whole book passes over local clocks. */
  private double zone(ClockKind kind) {
    double hours = reader.number(night, Fields.UTC_OFFSET);
    if (Double.isNaN(hours) || hours == 0) {
      return 0;
    }
    if (!kind.isUniversal() && !reader.own(night, Fields.UTC_OFFSET).isEmpty()) {
      reader.warn(
          FaultCode.CELLS_CONFLICT,
          night,
          Fields.UTC_OFFSET,
          "A clock on "
              + kind.title()
              + " has no zone, so this is not applied. For zone time, set the clock to utc.");
    } else if (reader.text(night, Fields.UTC_OFFSET).matches(".*\\d[.,](30?|45)")) {
      reader.warn(
          FaultCode.CLOCK_DOUBTFUL,
          night,
          Fields.UTC_OFFSET,
          "This is read as decimal hours, which no zone has. Write hours and minutes like 5:30.");
    }
    return kind.isUniversal() ? hours * 3600 : 0;
  }

  Weather weather() {
    double pressure = Quantity.PRESSURE.read(night, reader);
    if (Quantity.PRESSURE.given(night, reader) == Fields.SEA_LEVEL_PRESSURE
        && night.getStation() != null) {
      double height = Quantity.HEIGHT.read(night.getStation(), reader.silent());
      if (Double.isNaN(height)) {
        reader.error(
            FaultCode.CELL_BLANK,
            night,
            Fields.SEA_LEVEL_PRESSURE,
            "The pressure at the station follows from this only with its height. Give the station's height_m.");
      }
      pressure *= Weather.standard(height).pressure() / Weather.standard(0).pressure();
    }
    return new Weather(
        Quantity.TEMPERATURE.read(night, reader), pressure, reader.number(night, Fields.HUMIDITY));
  }

  /** Is told whether any row has a circle reading. */
  Booking booking(boolean circles) {
    Set<String> stated = new HashSet<>();
    Set<String> decimals = new HashSet<>();
    Stream.of(
            Fields.UTC_OFFSET,
            Fields.DATE_IS,
            Fields.DAY_STARTS,
            Fields.CALENDAR,
            Quantity.TEMPERATURE.given(night, reader),
            Quantity.PRESSURE.given(night, reader))
        .filter(
            field ->
                field != null
                    && !reader.text(night, field).isEmpty()
                    && field.problem(reader.text(night, field)).isEmpty())
        .forEach(field -> stated.add(field.name()));
    for (Field field :
        night.getStation() == null
            ? List.<Field>of()
            : List.of(Fields.LATITUDE, Fields.LONGITUDE)) {
      String text = Cells.text(night.getStation(), field);
      boolean meridian = !reader.text(night.getStation(), Fields.PRIME_MERIDIAN).isEmpty();
      if (meridian) {
        stated.add(Fields.PRIME_MERIDIAN.name());
      }
      if (text.matches("[NSEW].*|.*[NSEW]")) {
        stated.add(field.name());
      } else if (Numbers.isDecimal(text) && !meridian) {
        decimals.add(field.name());
      }
    }
    if (circles) {
      addIfDecimal(
          decimals, Fields.ZENITH_DEG, Observation::getZenithDeg, Observation::getZenithGon);
      addIfDecimal(
          decimals, Fields.ZENITH_GON, Observation::getZenithGon, Observation::getZenithDeg);
      addIfDecimal(
          decimals,
          Fields.DIRECTION_DEG,
          Observation::getDirectionDeg,
          Observation::getDirectionGon);
      addIfDecimal(
          decimals,
          Fields.DIRECTION_GON,
          Observation::getDirectionGon,
          Observation::getDirectionDeg);
    }
    return new Booking(Set.copyOf(stated), Set.copyOf(decimals));
  }

  private void addIfDecimal(
      Set<String> decimals,
      Field field,
      Function<Observation, String> cell,
      Function<Observation, String> otherUnit) {
    boolean any = false;
    for (Observation row : night.getObservations()) {
      String text = cell.apply(row);
      if (otherUnit.apply(row) != null || text != null && !Numbers.isDecimal(text)) {
        return;
      }
      any |= text != null;
    }
    if (any) {
      decimals.add(field.name());
    }
  }
}
