package org.plumbline.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Dates;
import org.plumbline.core.notation.Words;
import org.plumbline.model.Attachment;
import org.plumbline.model.ModelFactory;
import org.plumbline.model.ModelPackage;
import org.plumbline.model.Named;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Defaults;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.book.TableCheck;
import org.plumbline.model.book.TableOrigin;

/** Puts the tables of a field book into a campaign. Wrong cells go in too, as they were typed. */
public final class BookImport {

  private final BookEditor editor;
  private final List<Fault> faults;
  private final Set<BookTable> present = EnumSet.noneOf(BookTable.class);
  private final Map<String, Night> nights = new HashMap<>();

  private BookImport(BookEditor editor, List<Fault> faults) {
    this.editor = editor;
    this.faults = faults;
  }

  /**
   * Adds a book to a campaign. A row that the campaign already has, cell for cell, is not added
   * twice.
   *
   * @return the faults of the files and of their headers; those of single cells are found later
   */
  public static List<Fault> into(BookEditor editor, BookFiles files) {
    BookFiles book = files.mapped(Mapping.of(files.tables()));
    var work = new BookImport(editor, new ArrayList<>(book.faults()));
    Map<BookTable, List<RawTable>> known = work.sortOut(book.tables());
    work.present.addAll(known.keySet());
    known.forEach(work::readAll);
    if (known.isEmpty() && work.faults.stream().noneMatch(Fault::isError)) {
      work.error(
          FaultCode.NOT_A_BOOK,
          book.name(),
          "It has no table of a field book. Name the files or sheets stations, nights and observations, or give your names for them in a table “mapping”.");
    }
    editor.relink();
    return work.faults;
  }

  /** The tables that a field book knows; the others become attachments. */
  private Map<BookTable, List<RawTable>> sortOut(List<RawTable> tables) {
    Map<BookTable, List<RawTable>> known = new EnumMap<>(BookTable.class);
    for (RawTable raw : tables) {
      Optional<BookTable> table =
          BookTable.named(raw.name())
              .filter(
                  found ->
                      !TableCheck.OPTIONAL.contains(found)
                          || raw.header().stream()
                              .map(Field::normalise)
                              .toList()
                              .containsAll(found.needed().stream().map(Field::name).toList()));
      if (table.isPresent()) {
        known.computeIfAbsent(table.get(), any -> new ArrayList<>()).add(raw);
      } else if (!raw.header().isEmpty()) {
        attach(raw);
      }
    }
    return known;
  }

  private void readAll(BookTable table, List<RawTable> raws) {
    if (raws.stream().filter(raw -> raw.headerLine() > 0).count() > 1) {
      error(
          FaultCode.TABLE_TWICE,
          raws.get(1).file(),
          "The table "
              + table.title()
              + " is also in "
              + raws.get(0).file()
              + ". Keep one of the two.");
    }
    raws.forEach(raw -> read(table, raw));
  }

  private void attach(RawTable raw) {
    TableCheck.misspelt(raw.name()).ifPresent(fault -> faults.add(fault.inFile(raw.file())));
    Attachment attachment = ModelFactory.eINSTANCE.createAttachment();
    attachment.setName(BookEditor.storable(raw.name()));
    attachment.setText(
        BookEditor.storable(
            CsvTables.text(
                Stream.concat(
                    Stream.of(raw.header()), raw.rows().stream().map(row -> List.of(row.cells()))),
                ',')));
    TableOrigin.note(
        attachment,
        raw.file(),
        IntStream.concat(
                IntStream.of(raw.headerLine()), raw.rows().stream().mapToInt(RawTable.Line::number))
            .toArray());
    editor
        .changes()
        .add(editor.campaign(), ModelPackage.Literals.CAMPAIGN__ATTACHMENTS, -1, attachment);
  }

  private void read(BookTable table, RawTable raw) {
    if (raw.header().isEmpty()) {
      faults.add(
          Fault.error(
                  FaultCode.TABLE_EMPTY,
                  "The table is empty, without even a header; it may be truncated. Fill it in, or remove it.")
              .as(raw.file().endsWith("]") ? Fault.Severity.NOTE : Fault.Severity.ERROR)
              .inFile(raw.file() + ":1"));
      return;
    }
    List<Field> fields = new TableShape(raw, table, faults).fields(Defaults.of(editor.campaign()));
    editor.keepLayout(table, raw.header());
    if (table == BookTable.OBSERVATIONS) {
      readPointings(raw, fields);
    } else {
      readRows(table, raw, fields);
    }
  }

  private void readPointings(RawTable raw, List<Field> fields) {
    new PointingImport(
            fields, writingOrder(BookTable.OBSERVATIONS, fields), this::night, this::write)
        .add(raw.rows(), editor.changes());
  }

  private void readRows(BookTable table, RawTable raw, List<Field> fields) {
    int[] order = writingOrder(table, fields);
    int dates = fields.stream().map(Field::kind).toList().indexOf(Field.Kind.DATE);
    UnaryOperator<String> settled =
        Dates.settle(dates < 0 ? Stream.empty() : raw.rows().stream().map(row -> row.cell(dates)));
    Set<List<String>> existing = existingRows(table, fields);
    for (RawTable.Line line : raw.rows()) {
      if (existing.isEmpty()
          || !existing.contains(IntStream.range(0, fields.size()).mapToObj(line::cell).toList())) {
        Row row = editor.add(table);
        row.setFile(line.file());
        row.setLine(line.number());
        for (int i : order) {
          if (!line.cell(i).isEmpty()) {
            write(row, fields.get(i), i == dates ? settled.apply(line.cell(i)) : line.cell(i));
          }
        }
      }
    }
  }

  /** Cells are written in the table's own order, so that a row has its set before its method. */
  private static int[] writingOrder(BookTable table, List<Field> fields) {
    return IntStream.range(0, fields.size())
        .boxed()
        .sorted(
            Comparator.comparingInt(
                i ->
                    table.has(fields.get(i).name())
                        ? table.fields().indexOf(fields.get(i))
                        : Integer.MAX_VALUE))
        .mapToInt(i -> i)
        .toArray();
  }

  /** The cells of the rows that are not added twice; only rows with a name are merged. */
  private Set<List<String>> existingRows(BookTable table, List<Field> fields) {
    if (!Named.class.isAssignableFrom(table.containment().getEReferenceType().getInstanceClass())) {
      return Set.of();
    }
    return table.rows(editor.campaign()).stream()
        .map(row -> fields.stream().map(field -> Cells.text(row, field)).toList())
        .collect(Collectors.toSet());
  }

  private void write(Row row, Field field, String text) {
    if (field == Fields.METHOD
        && row instanceof Observation observation
        && observation.getSet() != null
        && observation.getSet().getMethod() != null) {
      String method = observation.getSet().getMethod();
      if (!method.equals(text) && !Words.keyword(method).equals(Words.keyword(text))) {
        editor.setExtra(row, field.name(), BookEditor.storable(text));
      }
      return;
    }
    // Where the book has no table of stations or instruments, naming one is enough.
    if (field == Fields.WIRE_INSTRUMENT
        || field == Fields.NIGHT_INSTRUMENT
            && !present.contains(BookTable.INSTRUMENTS)
            && !present.contains(BookTable.WIRES)) {
      locate(editor.named(BookTable.INSTRUMENTS, text), row);
    } else if ((field == Fields.FROM || field == Fields.TO)
        && !present.contains(BookTable.STATIONS)) {
      locate(editor.named(BookTable.STATIONS, text), row);
    }
    editor.set(row, field, text);
    if (field == Fields.SET) {
      locate(((Observation) row).getSet(), row);
    }
  }

  private static void locate(Row implied, Row first) {
    if (implied != null && implied.getFile() == null) {
      implied.setFile(first.getFile());
      implied.setLine(first.getLine());
    }
  }

  /** A night that is named but not listed is added, to hold its rows. */
  private Night night(RawTable.Line line, int column) {
    return nights.computeIfAbsent(
        line.cell(column),
        name -> {
          if (editor.find(BookTable.NIGHTS, name).isEmpty() && column >= 0) {
            error(
                FaultCode.NAME_UNKNOWN,
                line.file() + ":" + line.number() + ":" + (column + 1),
                name.isEmpty()
                    ? "The column night is blank. Name the night in every row."
                    : "There is no night “"
                        + Words.shorten(name)
                        + "”. Correct the column night, or add it to the nights.");
          }
          return (Night) editor.named(BookTable.NIGHTS, name);
        });
  }

  private void error(FaultCode code, String place, String message) {
    faults.add(Fault.error(code, message).inFile(place));
  }
}
