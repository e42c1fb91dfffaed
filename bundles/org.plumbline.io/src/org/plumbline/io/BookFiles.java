package org.plumbline.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;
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
    if (!Files.exists(input)) {
      throw new NoSuchFileException(input.toString());
    }
    Path real = input.toRealPath();
    if (Files.isDirectory(input)) {
      return folder(
          input,
          real.getFileName() == null ? "Campaign" : real.getFileName().toString(),
          importers,
          null);
    } else if (extension(input).equals("xlsx")) {
      return withMappingBeside(input, WorkbookReader.read(input));
    } else if (importers.stream()
        .anyMatch(importer -> importer.extension().equals(extension(input)))) {
      return folder(input.resolveSibling(""), stem(input), importers, input);
    }
    throw new FileFault(
        FaultCode.NOT_A_BOOK,
        input
            + " is not a field book. Give the folder that holds the CSV tables, an .xlsx workbook or a .campaign file.");
  }

  /** The same, or a single CSV table, which the user may then name. */
  public static BookFiles readAny(Path input, List<Importer> importers) throws IOException {
    if (Files.isRegularFile(input) && extension(input).matches("csv|tsv|txt")) {
      return withMappingBeside(input, List.of(CsvTables.read(stem(input), input)));
    }
    return read(input, importers);
  }

  private static BookFiles withMappingBeside(Path file, List<RawTable> tables) throws IOException {
    Path mapping = Mapping.file(file);
    return new BookFiles(
        stem(file),
        Files.exists(mapping)
            ? Stream.concat(Stream.of(CsvTables.read("mapping", mapping)), tables.stream()).toList()
            : tables,
        List.of());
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
        ? WorkbookReader.read(file)
        : List.of(CsvTables.read(name, file));
  }

  private static BookFiles folder(Path folder, String name, List<Importer> importers, Path only)
      throws IOException {
    var book = new BookFiles(name, new ArrayList<>(), new ArrayList<>());
    List<Path> files = visibleFiles(folder);
    files.forEach(book::readIfTable);
    Mapping mapping = Mapping.of(book.tables);
    for (Path file : files) {
      if (extension(file).equals("txt")
          && BookTable.named(stem(file)).isEmpty()
          && mapping.names(stem(file))) {
        book.tables.add(CsvTables.read(stem(file), file));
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

  private static List<Path> visibleFiles(Path folder) throws IOException {
    try (Stream<Path> listing = Files.list(folder)) {
      return listing
          .filter(
              file ->
                  !file.getFileName().toString().matches("(?s)[.~].*") && !Files.isDirectory(file))
          .sorted()
          .toList();
    }
  }

  private void readIfTable(Path file) {
    String extension = extension(file);
    if (extension.equals("csv")
        || extension.equals("tsv")
        || extension.equals("txt") && BookTable.named(stem(file)).isPresent()) {
      try {
        tables.add(CsvTables.read(stem(file), file));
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

  private static TextTable withSources(RawTable table) {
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
  private static RawTable fromImporter(TextTable table, Path file) {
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
