package org.plumbline.model.snapshot;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.NotationException;
import org.plumbline.core.notation.Words;
import org.plumbline.method.Column;
import org.plumbline.method.OwnTable;
import org.plumbline.method.TextColumn;
import org.plumbline.method.Values;
import org.plumbline.model.Attachment;
import org.plumbline.model.Campaign;
import org.plumbline.model.Observation;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.RowReader;
import org.plumbline.model.book.TableOrigin;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.input.Methods;

/** The tables that the campaign's methods declare, read from the tables that it keeps as text. */
final class OwnTables {
  private final Map<OwnTable, Map<String, Values>> byKey = new HashMap<>();
  private final Set<OwnTable> faulty = new HashSet<>();
  private final Set<String> read = new HashSet<>();
  private final List<String> texts = new ArrayList<>();
  private final List<Fault> faults;
  private Values all = Values.EMPTY;

  /** A row of a kept table: its number from 0 for the header, and its line in the text. */
  private record Spot(Attachment kept, List<String> header, int row, long line) {}

  OwnTables(Campaign campaign, List<InstalledMethod> used, List<Fault> faults) {
    this.faults = faults;
    for (OwnTable table :
        used.stream().flatMap(method -> method.tables().stream()).distinct().toList()) {
      for (Attachment kept : campaign.getAttachments()) {
        if (Field.normalise(String.valueOf(kept.getName())).equals(table.name())) {
          read.add(kept.getName());
          texts.add(Objects.toString(kept.getText(), ""));
          parse(table, kept);
        }
      }
    }
  }

  private void parse(OwnTable table, Attachment kept) {
    String text = Objects.toString(kept.getText(), "");
    Map<String, Values> keyed = byKey.computeIfAbsent(table, any -> new HashMap<>());
    var rows = new ArrayList<>(all.rows(table));
    try (var csv =
        CsvReader.builder().allowExtraFields(true).allowMissingFields(true).ofCsvRecord(text)) {
      List<String> header = null;
      int count = 0;
      for (CsvRecord line : csv) {
        if (header == null) {
          header = line.getFields().stream().map(Field::normalise).toList();
          checkHeader(table, header);
        } else {
          var spot = new Spot(kept, header, ++count, line.getStartingLineNumber());
          Values row = row(table, spot, line);
          rows.add(row);
          String key = Words.key(row.text(table.key()));
          if (!key.isEmpty() && keyed.putIfAbsent(key, row) != null) {
            error(
                table,
                FaultCode.NAME_TWICE,
                spot,
                table.key().name(),
                "This is a duplicate: the name is used before. Rename or remove one of the two.");
          }
        }
      }
    } catch (IOException | CsvParseException e) {
      error(
          table,
          FaultCode.CSV_QUOTE,
          new Spot(kept, List.of(), 0, 1),
          table.key().name(),
          "It cannot be read as a table. Close its quotation marks.");
    }
    all = all.with(table, rows);
  }

  private Values row(OwnTable table, Spot spot, CsvRecord line) {
    List<String> header = spot.header();
    UnaryOperator<String> cell =
        name ->
            header.contains(name) && header.indexOf(name) < line.getFieldCount()
                ? Words.trim(line.getField(header.indexOf(name)))
                : "";
    Values row = Values.EMPTY.with(table.key(), cell.apply(table.key().name()));
    for (TextColumn column : table.texts()) {
      row = row.with(column, cell.apply(column.name()));
    }
    for (Column column : table.columns()) {
      try {
        String text = cell.apply(column.name());
        row =
            text.isEmpty()
                ? row
                : row.with(column, AddedFields.field(column).number(text) * Methods.size(column));
      } catch (NotationException e) {
        error(table, FaultCode.CELL_UNREADABLE, spot, column.name(), e.getMessage());
      }
    }
    if (line.getFields().stream().skip(header.size()).anyMatch(extra -> !extra.isBlank())) {
      error(
          table,
          FaultCode.ROW_TOO_WIDE,
          spot,
          table.key().name(),
          "The row has more cells than the header. Write decimals with a point, or quote the cell.");
    }
    return row;
  }

  private void checkHeader(OwnTable table, List<String> header) {
    for (String name : header) {
      if (!name.startsWith("my_")
          && !name.equals(table.key().name())
          && table.texts().stream().noneMatch(column -> column.name().equals(name))
          && table.columns().stream().noneMatch(column -> column.name().equals(name))) {
        faults.add(
            Fault.warning(
                FaultCode.COLUMN_NOT_READ,
                "table "
                    + table.name()
                    + ": Nothing reads the column "
                    + name
                    + ". Its method reads "
                    + Words.list(table.columns().stream().map(Column::name).toList())
                    + "; if the column is your own, begin its name with my_."));
      }
    }
  }

  private void error(OwnTable table, FaultCode code, Spot spot, String column, String message) {
    faulty.add(table);
    int number = spot.header().indexOf(column) + 1;
    Optional<TableOrigin.Place> place = TableOrigin.place(spot.kept(), spot.row());
    long line = place.isPresent() ? place.get().line() : spot.line();
    faults.add(
        Fault.error(
                code,
                "table " + table.name() + ", line " + line + ", column " + column + ": " + message)
            .inFile(
                place
                    .map(known -> known.file() + ":" + line + (number == 0 ? "" : ":" + number))
                    .orElse("")));
  }

  /** The names of the kept tables that are read. */
  Set<String> read() {
    return read;
  }

  /** Equal as long as the tables are. */
  List<String> texts() {
    return texts;
  }

  boolean isFaulty(InstalledMethod method) {
    return method.tables().stream().anyMatch(faulty::contains);
  }

  /** Settings with every table. */
  Values into(Values settings) {
    Values values = settings;
    for (OwnTable table : byKey.keySet()) {
      values = values.with(table, all.rows(table));
    }
    return values;
  }

  /** A pointing's values with those of the rows that it names. */
  Values join(Values own, InstalledMethod method, Observation row, RowReader reader) {
    Values values = own;
    for (OwnTable table : method.tables()) {
      String name = own.text(table.key());
      Values group = byKey.getOrDefault(table, Map.of()).get(Words.key(name));
      if (group == null && !name.isEmpty()) {
        reader.error(
            FaultCode.NAME_UNKNOWN,
            row,
            AddedFields.field(table.key()),
            "The table "
                + table.name()
                + " has no row “"
                + Words.shorten(name)
                + "”. Correct the name, or add the row.");
      } else if (group != null) {
        values = values.with(table.key(), group.text(table.key()));
        for (Column column : table.columns().stream().filter(group::has).toList()) {
          values = values.with(column, group.get(column));
        }
      }
    }
    return values;
  }
}
