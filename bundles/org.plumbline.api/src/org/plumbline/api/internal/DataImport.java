package org.plumbline.api.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.astro.place.CatalogueStar;
import org.plumbline.astro.store.DataFolder;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;
import org.plumbline.io.BookFiles;
import org.plumbline.io.Input;
import org.plumbline.io.RawTable;
import org.plumbline.model.Row;
import org.plumbline.model.Star;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.ColumnCheck;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.book.RowReader;
import org.plumbline.model.snapshot.StarRows;

/** Adds a data file of any kind, a stars table included, to the user's data. */
public final class DataImport {
  private DataImport() {}

  public static DataFolder.Status add(DataFolder folder, Path file) throws IOException {
    if (Files.isDirectory(file)) {
      return folder.addTycho(partsOfTycho(file));
    }
    Optional<DataFolder.Status> added = folder.add(file);
    if (added.isPresent()) {
      return added.get();
    }
    List<RawTable> tables = BookFiles.tables("stars", file);
    RawTable table =
        tables.stream()
            .filter(
                raw ->
                    raw.header().stream()
                            .map(Field::normalise)
                            .anyMatch(Fields.STAR_RA.name()::equals)
                        && !raw.rows().isEmpty())
            .findFirst()
            .orElseThrow(
                () ->
                    new FileFault(
                        FaultCode.DATA_FILE_UNKNOWN,
                        file
                            + " is of no kind that Plumbline reads. It reads IERS finals2000A, C04 and C01, Leap_Second.dat, hip2.dat, the Hipparcos-2 bright-star file, tyc2.dat, a Gaia extract in CSV, and a stars table."));
    Input input =
        Input.of(new BookFiles("", List.of(table.renamed("stars", table.header())), List.of()));
    return folder.add(stars(input));
  }

  private static List<CatalogueStar> stars(Input input) throws FileFault {
    var reader = new RowReader();
    var stars = new ArrayList<CatalogueStar>();
    Map<String, Row> unknown = new LinkedHashMap<>();
    reader.checkNames(input.campaign().getStars(), Fields.STAR);
    for (Star star : input.campaign().getStars()) {
      stars.add(StarRows.read(star, reader, ""));
      Cells.extras(star).forEach(extra -> unknown.putIfAbsent(extra.getColumn(), star));
    }
    List<Fault> errors =
        Stream.of(
                input.faults(),
                reader.faults(),
                ColumnCheck.check(
                    input.campaign(), BookTable.STARS, BookTable.STARS.fields(), unknown, false))
            .flatMap(List::stream)
            .filter(fault -> !fault.isNote())
            .toList();
    if (!errors.isEmpty()) {
      throw new FileFault(errors);
    }
    return stars;
  }

  private static List<Path> partsOfTycho(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> parts =
          files
              .filter(
                  file ->
                      String.valueOf(file.getFileName()).matches("tyc2\\.dat\\.\\d\\d(\\.gz)?")
                          && !Files.exists(Path.of(file + ".gz")))
              .sorted()
              .toList();
      if (parts.isEmpty()) {
        throw new FileFault(
            FaultCode.DATA_FILE_UNKNOWN,
            folder + " is a folder, and holds no parts of Tycho-2. Give the data file itself.");
      }
      return parts;
    }
  }
}
