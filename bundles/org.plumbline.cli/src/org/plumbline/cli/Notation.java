package org.plumbline.cli;

import static org.plumbline.method.Angles.DEGREE;

import java.time.LocalDate;
import java.util.function.Function;
import org.plumbline.core.notation.Dates;
import org.plumbline.core.notation.NotationException;
import org.plumbline.core.notation.Numbers;
import org.plumbline.core.notation.Print;
import org.plumbline.core.notation.Sexagesimal;
import org.plumbline.method.Angles;
import org.plumbline.model.book.Fields;
import org.plumbline.reduction.input.ClockKind;
import org.plumbline.reduction.sky.Clocks;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;

/** Options are read by the reader of the field book's cells. Angles come out in radians. */
final class Notation {
  static final ITypeConverter<Double> NUMBER = text -> read(text, Numbers::parse);

  private Notation() {}

  static <T> T read(String text, Function<String, T> parser) {
    try {
      return parser.apply(text);
    } catch (NotationException e) {
      throw new CommandLine.TypeConversionException(e.getMessage());
    }
  }

  /** Refuses an option outside its range as wrong usage. */
  static void within(
      CommandLine.Model.CommandSpec command,
      String option,
      double value,
      double least,
      double most) {
    require(
        command,
        value >= least && value <= most,
        option + " must be between " + Print.exact(least) + " and " + Print.exact(most) + ".");
  }

  static void require(CommandLine.Model.CommandSpec command, boolean condition, String message) {
    if (!condition) {
      throw new CommandLine.ParameterException(command.commandLine(), message);
    }
  }

  /** A latitude. */
  static final class Latitude implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return read(text, Fields.LATITUDE::number) * DEGREE;
    }
  }

  /** A longitude. */
  static final class Longitude implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return Angles.signed(read(text, Fields.LONGITUDE::number) * DEGREE);
    }
  }

  /** A time of day, in seconds. */
  static final class TimeOfDay implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return read(text, Sexagesimal::secondsOfDay);
    }
  }

  /** A date. */
  static final class Day implements ITypeConverter<LocalDate> {
    @Override
    public LocalDate convert(String text) {
      return read(text, Dates::parse);
    }
  }

  /** A kind of clock. */
  static final class Clock implements ITypeConverter<ClockKind> {
    @Override
    public ClockKind convert(String text) {
      return Clocks.named(text)
          .orElseThrow(
              () ->
                  new CommandLine.TypeConversionException(
                      "“" + text + "” is not known here. Write one of sidereal, utc, mean."));
    }
  }
}
