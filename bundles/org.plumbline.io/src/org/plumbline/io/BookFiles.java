package org.plumbline.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.file.Draft;
import org.plumbline.core.file.Log;
import org.plumbline.core.notation.Dates;
import org.plumbline.core.notation.NotationException;
import org.plumbline.core.notation.Words;
import org.plumbline.method.exchange.Importer;
import org.plumbline.method.exchange.TextTable;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;

/**
 * The tables of a field book as its files have them, and what was wrong with the files.
 *
 * @param name the book's name, from its folder or file
 */
public record BookFiles(String name, List<RawTable> tables, List<Fault> faults) {
  /** Reads a folder, a workbook, or one instrument file with the tables beside it. */
  public static BookFiles read(Path input, List<Importer> importers) throws IOException {
    return read(input, importers, kept -> kept);
  }

  private static BookFiles read(Path input, List<Importer> importers, UnaryOperator<Mapping> chosen)
      throws IOException {
    if (!Files.exists(input)) {
      throw new NoSuchFileException(input.toString());
    }
    Path real = input.toRealPath();
    if (Files.isDirectory(input)) {
      return folder(
          input,
          real.getFileName() == null ? "Campaign" : real.getFileName().toString(),
          importers,
          null,
          chosen);
    } else if (extension(input).equals("xlsx")) {
      return workbook(input, chosen);
    } else if (importers.stream()
        .anyMatch(importer -> importer.extension().equals(extension(input)))) {
      return folder(input.resolveSibling(""), stem(input), importers, input, chosen);
    }
    throw new FileFault(
        FaultCode.NOT_A_BOOK,
        input
            + " is not a field book. Give the folder that holds the CSV tables, an .xlsx workbook or a .campaign file.");
  }

  /**
   * The same, or a single CSV table, which the user may then name.
   *
   * @param chosen turns the book's own mapping into the one by whose options the files are read
   */
  public static BookFiles readAny(
      Path input, List<Importer> importers, UnaryOperator<Mapping> chosen) throws IOException {
    if (Files.isRegularFile(input) && extension(input).matches("csv|tsv|txt")) {
      List<RawTable> tables = mappingBeside(input);
      tables.add(CsvTables.read(stem(input), input, chosen.apply(Mapping.of(tables))));
      return new BookFiles(stem(input), tables, List.of());
    }
    return read(input, importers, chosen);
  }

  /** Its mapping may be one of its sheets, so one that states a header's row is read twice. */
  private static BookFiles workbook(Path file, UnaryOperator<Mapping> chosen) throws IOException {
    List<RawTable> tables = mappingBeside(file);
    List<RawTable> sheets = WorkbookReader.read(file, Mapping.NONE);
    Mapping mapping =
        chosen.apply(Mapping.of(Stream.concat(tables.stream(), sheets.stream()).toList()));
    boolean stated = sheets.stream().anyMatch(sheet -> mapping.headerLine(sheet.name()) > 0);
    tables.addAll(stated ? WorkbookReader.read(file, mapping) : sheets);
    return new BookFiles(stem(file), tables, List.of());
  }

  private static List<RawTable> mappingBeside(Path file) throws IOException {
    var tables = new ArrayList<RawTable>();
    if (Files.exists(Mapping.file(file))) {
      tables.add(CsvTables.read(Mapping.NAME, Mapping.file(file)));
    }
    return tables;
  }

  /** The book under our names, without the table of its mapping. */
  public BookFiles mapped(Mapping mapping) {
    List<RawTable> own = unmapped();
    return new BookFiles(
        name,
        own.stream().map(mapping::apply).toList(),
        Stream.concat(faults.stream(), mapping.check(own).stream()).toList());
  }

  /** The tables under their own names, without that of the mapping. */
  public List<RawTable> unmapped() {
    return tables.stream().filter(table -> !Mapping.isMapping(table)).toList();
  }

  /** The sheets of a workbook, or any other file as one CSV table of that name. */
  public static List<RawTable> tables(String name, Path file) throws IOException {
    return extension(file).equals("xlsx")
        ? WorkbookReader.read(file, Mapping.NONE)
        : List.of(CsvTables.read(name, file));
  }

  private static BookFiles folder(
      Path folder, String name, List<Importer> importers, Path only, UnaryOperator<Mapping> chosen)
      throws IOException {
    var book = new BookFiles(name, new ArrayList<>(), new ArrayList<>());
    Draft.clearAbandoned(folder);
    List<Path> files = visibleFiles(folder);
    Predicate<Path> isMapping = file -> Words.key(stem(file)).equals(Mapping.NAME);
    files.stream().filter(isMapping).forEach(file -> book.readIfTable(file, Mapping.NONE));
    Mapping mapping = chosen.apply(Mapping.of(book.tables));
    files.stream().filter(isMapping.negate()).forEach(file -> book.readIfTable(file, mapping));
    for (Path file : files) {
      if (extension(file).equals("txt")
          && BookTable.named(stem(file)).isEmpty()
          && mapping.names(stem(file))) {
        book.tables.add(CsvTables.read(stem(file), file, mapping));
      }
    }
    for (Importer importer : importers) {
      List<Path> own =
          files.stream()
              .filter(
                  file ->
                      extension(file).equals(importer.extension())
                          && (only == null || file.getFileName().equals(only.getFileName())))
              .toList();
      if (!own.isEmpty()) {
        book.runImporter(importer, own);
      }
    }
    if (book.tables.isEmpty() && book.faults.isEmpty()) {
      throw new FileFault(
          FaultCode.NOT_A_BOOK,
          folder
              + " holds no tables. A field book has stations.csv, nights.csv and observations.csv; “plumbline new” writes a template.");
    }
    return book;
  }

  static List<Path> visibleFiles(Path folder) throws IOException {
    try (Stream<Path> listing = Files.list(folder)) {
      return listing
          .filter(
              file ->
                  !file.getFileName().toString().matches("(?s)[.~].*") && !Files.isDirectory(file))
          .sorted()
          .toList();
    }
  }

  private void readIfTable(Path file, Mapping mapping) {
    String extension = extension(file);
    if (extension.equals("csv")
        || extension.equals("tsv")
        || extension.equals("txt") && BookTable.named(stem(file)).isPresent()) {
      try {
        tables.add(CsvTables.read(stem(file), file, mapping));
      } catch (IOException e) {
        faults.addAll(FileFault.of(e).faults());
      }
    } else if (BookTable.named(stem(file).replaceFirst("(?i)\\.csv$", "")).isPresent()
        && extension.matches("xlsx?|ods|txt")) {
      faults.add(
          Fault.warning(
                  FaultCode.FILE_NOT_READ,
                  "This file is not read. A book is a folder of CSV tables, or one workbook with a sheet for each table.")
              .inFile(file.toString()));
    }
  }

  private void runImporter(Importer importer, List<Path> files) {
    try {
      List<RawTable> companions =
          tables.stream()
              .filter(table -> importer.companionTables().contains(Words.key(table.name())))
              .toList();
      Importer.Result result =
          importer.read(files, companions.stream().map(BookFiles::withSources).toList());
      tables.removeIf(table -> companions.stream().anyMatch(companion -> companion == table));
      result.tables().forEach(table -> tables.add(fromImporter(table, files.get(0))));
      result
          .warnings()
          .forEach(warning -> faults.add(Fault.warning(FaultCode.IMPORTER_WARNING, warning)));
    } catch (IOException e) {
      FileFault.of(e)
          .getMessage()
          .lines()
          .forEach(line -> faults.add(Fault.error(FaultCode.IMPORTER_REFUSED, line)));
    } catch (RuntimeException | LinkageError e) {
      Log.write("The importer of ." + importer.extension() + " files failed.", e);
      faults.add(
          Fault.error(
              FaultCode.PLUGIN_FAILED,
              "The importer of ."
                  + importer.extension()
                  + " files failed on "
                  + files.get(0)
                  + " ("
                  + e
                  + "). Tell its author."));
    }
  }

  /** With its headers normalised, and the column {@link Importer#SOURCE}. */
  public static TextTable withSources(RawTable table) {
    List<String> header =
        Stream.concat(table.header().stream().map(Field::normalise), Stream.of(Importer.SOURCE))
            .toList();
    return new TextTable(
        Words.key(table.name()),
        header,
        table.rows().stream()
            .map(
                row ->
                    Stream.concat(
                            IntStream.range(0, table.header().size()).mapToObj(row::cell),
                            Stream.of(row.file() + ":" + row.number()))
                        .toList())
            .toList());
  }

  /** Its header line is 0, which tells it from a table in a file of its own. */
  public static RawTable fromImporter(TextTable table, Path file) {
    int source = table.header().indexOf(Importer.SOURCE);
    var lines = new ArrayList<RawTable.Line>();
    for (List<String> row : table.rows()) {
      var cells = new ArrayList<>(row);
      Matcher place =
          Pattern.compile("(.*):(\\d{1,9})").matcher(source < 0 ? "" : cells.remove(source));
      String[] texts = cells.toArray(String[]::new);
      lines.add(
          place.matches()
              ? new RawTable.Line(place.group(1), Integer.parseInt(place.group(2)), texts)
              : new RawTable.Line(file.toString(), lines.size() + 1, texts));
    }
    return new RawTable(
        table.name(),
        file.toString(),
        0,
        table.header().stream().filter(name -> !name.equals(Importer.SOURCE)).toList(),
        lines);
  }

  /** In lower case, without the dot. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.contains(".") ? Words.key(name.substring(name.lastIndexOf('.') + 1)) : "";
  }

  public static String stem(Path file) {
    return Words.trim(String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""));
  }

  /** The dates of its nights, as far as they can be read as they stand. */
  public List<LocalDate> dates() {
    var dates = new ArrayList<LocalDate>();
    for (RawTable table :
        tables.stream()
            .filter(one -> BookTable.named(one.name()).equals(Optional.of(BookTable.NIGHTS)))
            .toList()) {
      int column =
          table.header().stream().map(Field::normalise).toList().indexOf(Fields.DATE.name());
      for (RawTable.Line row : table.rows()) {
        try {
          dates.add(Dates.parse(row.cell(column)));
        } catch (NotationException e) {
          // The import reports it with its place.
        }
      }
    }
    return dates;
  }
}
