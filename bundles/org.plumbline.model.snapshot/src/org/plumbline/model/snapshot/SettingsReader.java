package org.plumbline.model.snapshot;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.model.Campaign;
import org.plumbline.model.Row;
import org.plumbline.model.Setting;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Defaults;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.book.RowReader;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.input.TextOption;

/** Parses the settings. */
final class SettingsReader {
  private SettingsReader() {}

  static Options read(Campaign campaign, RowReader reader) {
    Map<Option, Double> numbers = new EnumMap<>(Option.class);
    Map<TextOption, Options.Text> texts = new EnumMap<>(TextOption.class);
    reader.checkNames(campaign.getSettings(), Fields.SETTING);
    for (Setting setting : campaign.getSettings()) {
      String name = Field.normalise(Cells.name(setting));
      Optional<Option> option =
          Stream.of(Option.values()).filter(known -> known.title().equals(name)).findFirst();
      Optional<TextOption> worded =
          Stream.of(TextOption.values())
              .filter(known -> known.title().equals(name.replace("organization", "organisation")))
              .findFirst();
      Optional<Field> column = worded.map(AddedFields::field).or(() -> Defaults.field(name));
      String text = Cells.text(setting, Fields.VALUE);
      if (option.isPresent()) {
        numbers.put(option.get(), reader.number(setting, AddedFields.field(option.get())));
      } else if (column.isEmpty()) {
        warnOfUnknown(setting, reader);
      } else if (column.get().problem(text).isPresent()) {
        reader.error(
            FaultCode.CELL_UNREADABLE,
            setting,
            Fields.VALUE,
            column.get().problem(text).orElseThrow());
      } else if (worded.isPresent() && !text.isEmpty()) {
        texts.put(
            worded.get(),
            new Options.Text(
                worded.get().words().isEmpty() ? text : column.get().keyword(text),
                reader.reference(setting),
                bookOf(campaign, setting)));
      }
    }
    numbers.values().removeIf(value -> value.isNaN());
    return new Options(numbers, texts);
  }

  /** A row that was typed has no file, but others have. */
  private static String bookOf(Campaign campaign, Setting setting) {
    return Stream.<Row>concat(Stream.of(setting), campaign.getStations().stream())
        .map(Row::getFile)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse("");
  }

  private static void warnOfUnknown(Setting setting, RowReader reader) {
    reader.warn(
        FaultCode.SETTING_UNKNOWN,
        setting,
        Fields.SETTING,
        "Nothing reads this setting. The settings are "
            + Stream.of(
                    Stream.of(Option.values()).map(Option::title),
                    Stream.of(TextOption.values()).map(TextOption::title),
                    Defaults.FIELDS.stream().map(Field::name))
                .flatMap(names -> names)
                .collect(Collectors.joining(", "))
            + ".");
  }
}
