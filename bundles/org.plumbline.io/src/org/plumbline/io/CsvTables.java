package org.plumbline.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.FilterReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.notation.Numbers;
import org.plumbline.core.notation.Words;

/** Reads and writes delimited text: files, and cells pasted from a spreadsheet. */
public final class CsvTables {
  private static final String DELIMITERS = ",;\t|";
  private static final Pattern QUOTED =
      Pattern.compile("(?<=^|[,;\\t|\\n])\"((?:[^\"]++|\"\")*+)\"");
  private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t]*\\s*");

  /** A signed number or angle, which a spreadsheet cannot take for a call. */
  private static final Pattern SIGNED_VALUE =
      Pattern.compile("[-+][0-9 .,:°'′\"″hdms]+([eE][-+]?\\d+)?[NSEW]?");

  /** A line put behind the text. If it does not come out as a row, an open quote swallowed it. */
  private static final String END = "\0";

  private static final String BAD_QUOTE =
      ": a quotation mark is not closed or has text behind it, or the file is truncated. Quote whole cells only, and double a quotation mark inside one.";

  private CsvTables() {}

  /** Reads a table, finding its encoding, delimiter and header. */
  public static RawTable read(String name, Path file) throws IOException {
    return read(name, file, Mapping.NONE);
  }

  /** The same, but for what the mapping states. */
  static RawTable read(String name, Path file, Mapping mapping) throws IOException {
    Optional<Charset> encoding = mapping.option(name, ReadingOption.ENCODING).map(Charset::forName);
    Charset charset =
        encoding.isPresent() ? TextEncoding.checked(file, encoding.get()) : TextEncoding.of(file);
    List<String> head;
    try (BufferedReader reader = TextEncoding.open(file, charset)) {
      head = reader.lines().filter(line -> !line.isBlank()).limit(RawTable.LONGEST_TITLE).toList();
    }
    Matcher stated = SEPARATOR_LINE.matcher(head.isEmpty() ? "" : head.get(0));
    boolean states = stated.matches() && !stated.group(1).equals("\"");
    char delimiter =
        mapping
            .option(name, ReadingOption.DELIMITER)
            .map(
                word ->
                    DELIMITERS.charAt(ReadingOption.DELIMITER.choices().indexOf(Words.key(word))))
            .orElseGet(() -> states ? stated.group(1).charAt(0) : delimiter(name, head));
    try (var reader = new EndWatcher(TextEncoding.open(file, charset))) {
      List<RawTable.Line> lines = lines(file.toString(), reader, delimiter, false);
      RawTable table =
          RawTable.of(
              name,
              file.toString(),
              states && !lines.isEmpty() ? lines.subList(1, lines.size()) : lines,
              mapping.headerLine(name));
      if (!table.rows().isEmpty() && !reader.endsInLineBreak()) {
        refuseCutRow(table);
      }
      return table;
    }
  }

  /**
   * Some programs leave blank cells off every row; only a last row shorter than all others is cut.
   */
  private static void refuseCutRow(RawTable table) throws FileFault {
    RawTable.Line last = table.rows().get(table.rows().size() - 1);
    int shortest =
        table.rows().stream()
            .filter(row -> row != last)
            .mapToInt(row -> row.cells().length)
            .min()
            .orElse(Integer.MAX_VALUE);
    if (last.cells().length < Math.min(shortest, table.header().size())) {
      throw new FileFault(
          FaultCode.FILE_TRUNCATED,
          table.file()
              + ":"
              + last.number()
              + ":"
              + last.cells().length
              + ": the file ends in the middle of a row, so it seems truncated. Fetch the whole file, or complete the row.");
    }
  }

  /** The one that shows most known headers; else the one that gives most lines the same width. */
  private static char delimiter(String name, List<String> head) {
    char best = ',';
    long most = 0;
    String bare =
        QUOTED
            .matcher(String.join("\n", head))
            .replaceAll(cell -> cell.group(1).replaceAll("[^\\w ]", "_"));
    for (char delimiter : DELIMITERS.toCharArray()) {
      List<String[]> lines =
          bare.lines()
              .map(line -> line.split(Pattern.quote(String.valueOf(delimiter)), -1))
              .toList();
      long known = lines.stream().mapToLong(cells -> RawTable.known(name, cells)).max().orElse(0);
      long alike =
          lines.stream()
              .filter(cells -> cells.length > 1)
              .collect(Collectors.groupingBy(cells -> cells.length, Collectors.counting()))
              .values()
              .stream()
              .reduce(0L, Math::max);
      long score = known > 0 ? RawTable.LONGEST_TITLE + known : alike;
      if (score > most) {
        most = score;
        best = delimiter;
      }
    }
    return best;
  }

  /** The cells of text from the clipboard, or of a kept table. Empty rows stay. */
  public static List<List<String>> cells(String text, char delimiter) throws IOException {
    return lines("The text", new EndWatcher(new StringReader(text)), delimiter, true).stream()
        .map(line -> List.of(line.cells()))
        .toList();
  }

  private static List<RawTable.Line> lines(
      String file, EndWatcher text, char delimiter, boolean keepEmpty) throws IOException {
    var lines = new CsvLines(file, keepEmpty);
    int last = 0;
    try (var csv =
        CsvReader.builder()
            .fieldSeparator(delimiter)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .maxBufferSize(4 * Limits.LINE_BYTES)
            .ofCsvRecord(text)) {
      for (CsvRecord record : csv) {
        if (record.getField(0).equals(END)) {
          return lines.finish();
        }
        last = (int) record.getStartingLineNumber();
        lines.add(record);
      }
    } catch (CsvParseException | UncheckedIOException e) {
      throw new FileFault(FaultCode.CSV_QUOTE, file + ":" + (last + 1) + BAD_QUOTE, e);
    }
    throw new FileFault(FaultCode.CSV_QUOTE, file + ":" + last + BAD_QUOTE);
  }

  /** Writes UTF-8 with LF, and leaves the stream open. */
  public static void write(List<String> header, Stream<List<String>> rows, OutputStream out)
      throws IOException {
    var writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
    write(Stream.concat(Stream.of(header), rows), ',', writer);
    writer.flush();
  }

  /** Rows as text, for the clipboard or to be kept. */
  public static String text(Stream<List<String>> rows, char delimiter) {
    var writer = new StringWriter();
    try {
      write(rows, delimiter, writer);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return writer.toString();
  }

  private static void write(Stream<List<String>> rows, char delimiter, Writer writer)
      throws IOException {
    CsvWriter csv =
        CsvWriter.builder().fieldSeparator(delimiter).lineDelimiter(LineDelimiter.LF).build(writer);
    try {
      rows.forEachOrdered(
          row -> {
            String[] cells = new String[row.size()];
            Arrays.setAll(cells, i -> isFormula(row.get(i)) ? "'" + row.get(i) : row.get(i));
            csv.writeRecord(cells);
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    csv.flush();
  }

  /** Whether a spreadsheet would run the cell. Such a cell is written behind an apostrophe. */
  private static boolean isFormula(String cell) {
    int start = 0;
    while (start < cell.length() && cell.charAt(start) == '\'') {
      start++;
    }
    return start < cell.length()
        && "=+-@".indexOf(cell.charAt(start)) >= 0
        && (start > 0 || !Numbers.isDecimal(cell) && !SIGNED_VALUE.matcher(cell).matches());
  }

  static String unguard(String cell) {
    return cell.startsWith("'") && isFormula(cell) ? cell.substring(1) : cell;
  }

  /** Remembers the last character of a text, and adds the line {@link #END}. */
  private static final class EndWatcher extends FilterReader {
    private char last = '\n';
    private Reader ending;

    EndWatcher(Reader reader) {
      super(reader);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = ending == null ? super.read(buffer, offset, length) : -1;
      if (count > 0) {
        last = buffer[offset + count - 1];
      } else if (count < 0 && ending == null) {
        ending = new StringReader(endsInLineBreak() ? END : "\n" + END);
      }
      return count < 0 ? ending.read(buffer, offset, length) : count;
    }

    boolean endsInLineBreak() {
      return last == '\n' || last == '\r';
    }
  }
}
