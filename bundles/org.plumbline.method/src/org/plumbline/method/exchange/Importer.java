package org.plumbline.method.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Reads an instrument's file as tables of a field book. Publish it as an OSGi service. */
public interface Importer {
  /**
   * A column that holds "file:line". Companion tables have it; where a table that is returned has
   * it, messages about its rows point there.
   */
  String SOURCE = "source_line";

  /**
   * What was read.
   *
   * @param tables field-book tables; their rows are added to those of the book that the file is in
   * @param warnings sentences that name what was not used, with its line
   */
  record Result(List<TextTable> tables, List<String> warnings) {
    public Result {
      tables = List.copyOf(tables);
      warnings = List.copyOf(warnings);
    }
  }

  /** The ending of the files it reads, in lower case and without the dot. */
  String extension();

  /** The names of the book's further tables that it needs, beside the standard ones. */
  default Set<String> companionTables() {
    return Set.of();
  }

  /**
   * Reads the files of its kind in a field book's folder.
   *
   * @param companions those of {@link #companionTables()} that the book has, headers in lower case
   * @throws IOException with file, line, cause and remedy, if a file is faulty
   */
  Result read(List<Path> files, List<TextTable> companions) throws IOException;
}
