package org.plumbline.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.plumbline.method.Column;
import org.plumbline.method.Values;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.snapshot.AddedFields;
import org.plumbline.reduction.input.Methods;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that describe an instrument's errors. */
final class InstrumentOptions {
  private final Map<Column, String> given = new LinkedHashMap<>();

  @Option(names = "--magnification", paramLabel = "V", description = "Magnification (default: 60).")
  void magnification(String text) {
    put(Column.MAGNIFICATION, text);
  }

  @Option(
      names = "--a0",
      paramLabel = "S",
      description = "Timing error a₀ in seconds (default: 0.04).")
  void timing(String text) {
    put(Column.A0, text);
  }

  @Option(
      names = "--b0",
      paramLabel = "S",
      description = "Sighting error b₀ in seconds (default: 2.6).")
  void sighting(String text) {
    put(Column.B0, text);
  }

  @Option(
      names = "--b0-pole",
      paramLabel = "S",
      description = "Sighting error b₀′ on the pole star (default: 3.0).")
  void poleSighting(String text) {
    put(Column.B0_POLE, text);
  }

  @Option(
      names = "--star-error",
      paramLabel = "S",
      description = "Error m* of a star's place in seconds (default: 0.01).")
  void starError(String text) {
    put(Column.STAR_ERROR, text);
  }

  @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
  private CommandLine.Model.CommandSpec command;

  private void put(Column column, String text) {
    if (text != null) {
      Optional<String> problem = AddedFields.field(column).problem(text);
      Notation.require(
          command,
          !text.isEmpty() && problem.isEmpty(),
          column.name() + ": " + problem.orElse("it is empty."));
      given.put(column, text);
    }
  }

  boolean isEmpty() {
    return given.isEmpty();
  }

  /** The settings with the options put over them. */
  Values over(Values settings) {
    Values values = settings;
    for (var entry : given.entrySet()) {
      values =
          values.with(
              entry.getKey(),
              AddedFields.field(entry.getKey()).number(entry.getValue())
                  * Methods.size(entry.getKey()));
    }
    return values;
  }

  void writeTo(BookEditor editor, Row instrument) {
    given.forEach((column, text) -> editor.set(instrument, AddedFields.field(column), text));
  }
}
