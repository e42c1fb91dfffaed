package org.plumbline.astro.store;

import static java.lang.Math.hypot;
import static java.lang.Math.sqrt;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plumbline.astro.place.CatalogueStar;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.notation.NotationException;
import org.plumbline.core.notation.Numbers;

/** Reads an extract of gaia_source, as the Gaia archive writes it in CSV. */
final class GaiaRows {
  private static final Pattern HEADER = Pattern.compile("(?i)(.*,)?\"?source_id\"?(,.*)?");

  private final List<String> header;

  private GaiaRows(List<String> header) {
    this.header = header.stream().map(name -> name.strip().toLowerCase(Locale.ROOT)).toList();
  }

  static boolean begins(String line) {
    return HEADER.matcher(line).matches();
  }

  /** Of two rows with one source_id, as a join gives them, the first is taken. */
  static void read(String name, BufferedReader reader, Consumer<ZoneStar> stars)
      throws IOException {
    GaiaRows rows = null;
    Set<Long> seen = new HashSet<>();
    long line = 1;
    try (CsvReader<CsvRecord> table =
        CsvReader.builder().commentStrategy(CommentStrategy.SKIP).ofCsvRecord(reader)) {
      for (CsvRecord row : table) {
        line = row.getStartingLineNumber();
        if (rows == null) {
          rows = new GaiaRows(row.getFields());
          rows.requireColumns(name);
        } else {
          Optional.of(rows.star(row.getFields()))
              .filter(star -> seen.add(star.number()))
              .ifPresent(stars);
        }
      }
    } catch (NotationException | CsvParseException e) {
      throw new FileFault(
          FaultCode.FILE_DAMAGED,
          name
              + ":"
              + line
              + ": "
              + (e instanceof NotationException fault
                  ? fault.problem()
                  : "The table is damaged after this line.")
              + " Fetch the extract again, and add it as the archive wrote it.",
          e);
    }
  }

  private void requireColumns(String name) throws FileFault {
    List<String> missing =
        Stream.of("ra", "dec", "pmra", "pmdec", "ref_epoch")
            .filter(
                column ->
                    !header.contains(column)
                        && !(column.equals("ref_epoch") && header.contains("designation")))
            .toList();
    if (!missing.isEmpty()) {
      throw new FileFault(
          FaultCode.FILE_DAMAGED,
          name
              + ":1: the Gaia extract lacks "
              + String.join(", ", missing)
              + ". Select source_id, ref_epoch, ra, dec, pmra, pmdec, parallax, their errors and phot_g_mean_mag.");
    }
  }

  private ZoneStar star(List<String> cells) {
    if (cells.size() != header.size()) {
      throw new NotationException(
          String.join(",", cells), "does not have the header's " + header.size() + " columns.", "");
    }
    String number = text(cells, "source_id");
    if (!number.matches("\\d{1,18}|[1-8]\\d{18}")) {
      throw new NotationException(number, "in the column source_id is not a whole number.", "");
    }
    ToDoubleBiFunction<String, Double> cell =
        (column, fallback) -> text(cells, column).isEmpty() ? fallback : figure(cells, column);
    double epoch =
        text(cells, "ref_epoch").isEmpty()
            ? epochOf(text(cells, "designation"))
            : figure(cells, "ref_epoch");
    boolean moves = !text(cells, "pmra").isEmpty();
    return ZoneStar.of(
        Long.parseLong(number),
        0,
        new double[] {
          figure(cells, "ra"),
          figure(cells, "dec"),
          moves ? figure(cells, "pmra") : 0,
          moves ? figure(cells, "pmdec") : 0,
          cell.applyAsDouble("parallax", 0.0),
          cell.applyAsDouble("radial_velocity", 0.0),
          epoch,
          cell.applyAsDouble("phot_g_mean_mag", Double.NaN)
        },
        new CatalogueStar.Accuracy(
            hypot(cell.applyAsDouble("ra_error", 0.0), cell.applyAsDouble("dec_error", 0.0))
                / sqrt(2),
            moves
                ? hypot(
                        cell.applyAsDouble("pmra_error", 0.0),
                        cell.applyAsDouble("pmdec_error", 0.0))
                    / sqrt(2)
                : ZoneStar.UNKNOWN_MOTION,
            epoch));
  }

  private static double epochOf(String designation) {
    if (!designation.matches("Gaia (DR2|E?DR3) .*")) {
      throw new NotationException(
          designation, "in the column designation tells no epoch, and ref_epoch is blank.", "");
    }
    return designation.contains("DR2") ? 2015.5 : 2016;
  }

  private double figure(List<String> cells, String column) {
    try {
      return Numbers.parse(text(cells, column));
    } catch (NotationException e) {
      throw new NotationException(
          text(cells, column), "in the column " + column + " is not a number.", "");
    }
  }

  /** The archive's bulk files write null for a blank. */
  private String text(List<String> cells, String column) {
    String text = header.contains(column) ? cells.get(header.indexOf(column)).strip() : "";
    return text.equals("null") ? "" : text;
  }
}
