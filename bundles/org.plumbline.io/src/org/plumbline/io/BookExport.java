package org.plumbline.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.file.Draft;
import org.plumbline.method.exchange.TextTable;
import org.plumbline.model.Attachment;
import org.plumbline.model.Campaign;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.file.CampaignFile;

/**
 * Writes a campaign as a field book: a folder of CSV tables, or a workbook if the name ends in
 * .xlsx.
 */
public final class BookExport {
  /** A table whose rows are made one by one, since there may be a million. */
  private record Outgoing(String name, List<String> header, Supplier<Stream<List<String>>> rows) {}

  private BookExport() {}

  /** Writes a campaign file if the name ends in .campaign, else a field book. */
  public static void save(Campaign campaign, Path out, Outputs outputs) throws IOException {
    if (CampaignFile.isCampaign(out)) {
      outputs.book(out, CampaignFile.content(campaign));
    } else {
      write(tables(campaign), out, outputs);
    }
  }

  /** Adds the campaign's tables to the draft of a folder. */
  public static void addTables(Campaign campaign, Draft draft) throws IOException {
    add(tables(campaign), draft);
  }

  private static List<Outgoing> tables(Campaign campaign) throws IOException {
    var tables = new ArrayList<Outgoing>();
    Set<EObject> referred = referredRows(campaign);
    for (BookTable table : BookTable.values()) {
      List<String> layout = Cells.layout(campaign, table);
      boolean namesSuffice =
          table == BookTable.STARS
              || table == BookTable.WIRES
              || layout.isEmpty() && (table == BookTable.MARKS || table == BookTable.OBSERVERS);
      List<Row> rows =
          table.rows(campaign).stream()
              .filter(row -> !namesSuffice || !referred.contains(row) || hasValues(table, row))
              .toList();
      if (!rows.isEmpty() || !layout.isEmpty()) {
        tables.add(outgoing(table, layout, rows));
      }
    }
    for (Attachment attachment : campaign.getAttachments()) {
      addAttachment(attachment, tables);
    }
    return tables.isEmpty() ? template() : tables;
  }

  private static Set<EObject> referredRows(Campaign campaign) {
    Set<EObject> referred = new HashSet<>();
    Stream.of(BookTable.OBSERVATIONS, BookTable.NIGHTS, BookTable.DIFFERENCES)
        .forEach(
            table ->
                table
                    .rows(campaign)
                    .forEach(
                        row ->
                            row.eClass().getEAllReferences().stream()
                                .filter(reference -> !reference.isMany())
                                .forEach(
                                    reference -> referred.add((EObject) row.eGet(reference)))));
    return referred;
  }

  /** Adds a kept table, unless it is empty, under a file name that no other table has. */
  private static void addAttachment(Attachment attachment, List<Outgoing> tables)
      throws IOException {
    List<List<String>> cells =
        CsvTables.cells(Objects.requireNonNullElse(attachment.getText(), ""), ',');
    String name =
        String.valueOf(attachment.getName()).replaceAll("[\\\\/:*?\"<>|\\[\\]]|^\\.", "_");
    while (tables.stream().map(Outgoing::name).anyMatch(name::equalsIgnoreCase)) {
      name = "my_" + name;
    }
    int width = cells.stream().mapToInt(List::size).max().orElse(0);
    List<List<String>> rows =
        cells.stream()
            .map(
                row -> Stream.concat(row.stream(), Stream.generate(() -> "")).limit(width).toList())
            .toList();
    if (!rows.isEmpty()) {
      tables.add(new Outgoing(name, rows.get(0), () -> rows.stream().skip(1)));
    }
  }

  /** Writes the headers of every table, and refuses to overwrite anything. */
  public static void writeTemplate(Path out, Outputs outputs) throws IOException {
    if (Files.isDirectory(out)) {
      Draft.clearAbandoned(out);
    }
    if (Files.exists(out) && !(Files.isDirectory(out) && files(out).isEmpty())) {
      throw new FileFault(FaultCode.FILE_IN_THE_WAY, out + " exists already. Choose another name.");
    }
    if (CampaignFile.isCampaign(out)) {
      save(BookEditor.newCampaign(BookFiles.stem(out)), out, outputs);
    } else {
      write(template(), out, outputs);
    }
  }

  private static List<Outgoing> template() {
    return Stream.of(
            BookTable.STATIONS,
            BookTable.NIGHTS,
            BookTable.OBSERVATIONS,
            BookTable.INSTRUMENTS,
            BookTable.WIRES,
            BookTable.STARS,
            BookTable.SIGNALS,
            BookTable.DIFFERENCES)
        .map(
            table ->
                new Outgoing(
                    table.title(),
                    table.fields().stream()
                        .filter(field -> field.feature() != null)
                        .map(Field::name)
                        .toList(),
                    Stream::empty))
        .toList();
  }

  private static boolean hasValues(BookTable table, Row row) {
    return !Cells.extras(row).isEmpty()
        || table.fields().stream()
            .anyMatch(
                field ->
                    field.kind() != Field.Kind.TEXT
                        && field.kind() != Field.Kind.REFERENCE
                        && !Cells.text(row, field).isEmpty());
  }

  private static Outgoing outgoing(BookTable table, List<String> layout, List<Row> rows) {
    Map<String, String> headers = new LinkedHashMap<>();
    layout.stream()
        .filter(header -> !header.isEmpty())
        .forEach(header -> headers.putIfAbsent(Field.normalise(header), header));
    Stream.concat(table.needed().stream(), Cells.used(table, rows).stream())
        .forEach(field -> headers.putIfAbsent(field.name(), field.name()));
    List<Field> fields = headers.keySet().stream().map(table::field).toList();
    return new Outgoing(
        table.title(),
        List.copyOf(headers.values()),
        () ->
            rows.stream()
                .map(row -> fields.stream().map(field -> Cells.text(row, field)).toList()));
  }

  private static void write(List<Outgoing> tables, Path out, Outputs outputs) throws IOException {
    if (BookFiles.extension(out).equals("xlsx")) {
      List<TextTable> sheets =
          tables.stream()
              .map(
                  table -> new TextTable(table.name(), table.header(), table.rows().get().toList()))
              .toList();
      outputs.book(out, stream -> WorkbookWriter.write(sheets, (table, header) -> false, stream));
    } else {
      outputs.tables(out, draft -> add(tables, draft));
    }
  }

  private static void add(List<Outgoing> tables, Draft draft) throws IOException {
    for (Outgoing table : tables) {
      draft.add(
          table.name() + ".csv",
          stream -> CsvTables.write(table.header(), table.rows().get(), stream));
    }
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> listing = Files.list(folder)) {
      return listing.sorted().toList();
    }
  }
}
