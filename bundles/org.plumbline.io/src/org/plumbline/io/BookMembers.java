package org.plumbline.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.core.notation.Words;
import org.plumbline.method.exchange.Importer;
import org.plumbline.model.Attachment;
import org.plumbline.model.Campaign;
import org.plumbline.model.Setting;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Fields;
import org.plumbline.model.file.CampaignFile;

/** Tells which files make up a field book or a campaign. */
public record BookMembers(List<Importer> importers) {
  /** The folder from which the file names in a book's cells count. */
  public static Path folderOf(Path book) {
    return Files.isDirectory(book) ? book : book.resolveSibling("");
  }

  /** The files that are read as the book. Those that its cells name are not among them. */
  List<Path> of(Path book) throws IOException {
    if (isFolder(book)) {
      return BookFiles.visibleFiles(folderOf(book)).stream()
          .filter(file -> isTable(file) || isInstrumentFile(file) || isMapped(file))
          .toList();
    }
    return Stream.of(book, Mapping.file(book)).filter(Files::exists).toList();
  }

  /** An instrument's file is read together with the tables beside it. */
  private boolean isFolder(Path book) {
    return Files.isDirectory(book) || Files.exists(book) && isInstrumentFile(book);
  }

  private boolean isInstrumentFile(Path file) {
    return importers.stream().anyMatch(one -> one.extension().equals(BookFiles.extension(file)));
  }

  private static boolean isTable(Path file) {
    return BookFiles.extension(file).matches("csv|tsv")
        || BookFiles.extension(file).equals("txt") && hasOurName(file);
  }

  /** A mapping may name any text file as a table. */
  private static boolean isMapped(Path file) {
    Path mapping = Mapping.file(file.resolveSibling(""));
    try {
      return BookFiles.extension(file).equals("txt")
          && Files.exists(mapping)
          && Mapping.of(List.of(CsvTables.read(Mapping.NAME, mapping))).names(BookFiles.stem(file));
    } catch (IOException e) {
      return true;
    }
  }

  private static boolean hasOurName(Path file) {
    String name = BookFiles.stem(file);
    return BookTable.named(name).isPresent() || Words.key(name).equals(Mapping.NAME);
  }

  /** A table whose name is none of the field book's own, such as the user's notes. */
  static boolean isFurtherTable(Path file) {
    return isTable(file) && !hasOurName(file);
  }

  /** Whether a file of that name would be read as one of the book's own tables. */
  boolean wouldJoin(Path file, Path book) throws IOException {
    Path folder = file.resolveSibling("");
    return isTable(file)
        && hasOurName(file)
        && isFolder(book)
        && Files.isDirectory(folder)
        && Files.isSameFile(folder, folderOf(book));
  }

  /**
   * What must be kept before a file is replaced: the folder of which it is a table; or the file, if
   * it is a campaign, a workbook or a backdrop.
   */
  Optional<Path> bookOf(Path file) throws IOException {
    Path folder = file.resolveSibling("");
    if (isTable(file) || isInstrumentFile(file)) {
      return of(folder).stream().allMatch(BookMembers::isFurtherTable)
          ? Optional.empty()
          : Optional.of(folder);
    }
    return CampaignFile.isCampaign(file)
            || EarlierResult.firstSheet(file).isPresent()
            || EarlierResult.geometry(file).isPresent()
        ? Optional.of(file)
        : Optional.empty();
  }

  /** The files that settings and further tables name: a logo, a backdrop, a camera's frames. */
  static Set<Path> namedBy(Campaign campaign, Path folder) {
    Set<Path> files = new LinkedHashSet<>();
    for (Setting setting : campaign.getSettings()) {
      String value = Cells.text(setting, Fields.VALUE);
      file(folder, value).ifPresent(files::add);
      if (setting.getFile() != null) {
        file(folder.getFileSystem().getPath(""), setting.getFile())
            .flatMap(origin -> file(origin.resolveSibling(""), value))
            .ifPresent(files::add);
      }
    }
    for (Attachment table : campaign.getAttachments()) {
      try {
        for (List<String> row : CsvTables.cells(String.valueOf(table.getText()), ',')) {
          row.forEach(cell -> file(folder, cell).ifPresent(files::add));
        }
      } catch (IOException e) {
        // Nothing else can read the names in this table either.
      }
    }
    return files;
  }

  /** The same for a book that is not open. A table that cannot be read names none. */
  Set<Path> namedIn(Path folder) throws IOException {
    Set<Path> files = new LinkedHashSet<>();
    for (Path table : of(folder)) {
      if (isFurtherTable(table)
          || BookTable.named(BookFiles.stem(table)).equals(Optional.of(BookTable.SETTINGS))) {
        try {
          for (RawTable.Line row : CsvTables.read(BookFiles.stem(table), table).rows()) {
            Stream.of(row.cells()).forEach(cell -> file(folder, cell).ifPresent(files::add));
          }
        } catch (IOException e) {
          // The backup has the table as it is.
        }
      }
    }
    return files;
  }

  /** Only a cell with a letter and a dot is looked for, since most cells are numbers or words. */
  private static Optional<Path> file(Path folder, String cell) {
    try {
      return cell.contains(".") && cell.chars().anyMatch(Character::isLetter)
          ? Optional.of(folder.resolve(Words.trim(cell).replace('\\', '/')))
              .filter(Files::isRegularFile)
          : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
