package org.plumbline.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** Tells our own earlier results from users' data, in the formats that serve both. */
final class EarlierResult {
  /** A property that every feature of our contours has, and the first one of a report. */
  private static final Pattern OUR_FEATURE =
      Pattern.compile("\"geoid_height_m\"|\"kind\"\\s*:\\s*\"station\"");

  /** The limit of a backdrop. */
  private static final int MOST_BYTES = 20 << 20;

  private EarlierResult() {}

  /** Whether the old file is a result of the same kind as the new one. */
  static boolean isAt(Path old, Path fresh) throws IOException {
    return switch (BookFiles.extension(fresh)) {
      case "csv" -> header(old).equals(header(fresh));
      case "xlsx" -> firstSheet(old).equals(firstSheet(fresh));
      case "geojson" -> geometry(old).filter(text -> OUR_FEATURE.matcher(text).find()).isPresent();
      default -> false;
    };
  }

  private static String header(Path table) throws IOException {
    try (BufferedReader reader = Files.newBufferedReader(table, ISO_8859_1)) {
      return Objects.toString(reader.readLine(), "");
    }
  }

  /** Empty if the file is no workbook. */
  static Optional<String> firstSheet(Path file) {
    if (!BookFiles.extension(file).equals("xlsx")) {
      return Optional.empty();
    }
    try (var zip = new ZipFile(file.toFile())) {
      WorkbookCheck.check(file);
      return new WorkbookParts(zip).sheets().stream().findFirst();
    } catch (IOException | XMLStreamException | RuntimeException e) {
      // A workbook that we cannot read may still be a user's only copy.
      return Optional.of("").filter(any -> isZip(file));
    }
  }

  private static boolean isZip(Path file) {
    try (InputStream stream = Files.newInputStream(file)) {
      return stream.read() == 'P' && stream.read() == 'K';
    } catch (IOException e) {
      return true;
    }
  }

  /** The text of a GeoJSON file that has coordinates. */
  static Optional<String> geometry(Path file) throws IOException {
    if (!BookFiles.extension(file).matches("(geo)?json")) {
      return Optional.empty();
    }
    try (InputStream stream = Files.newInputStream(file)) {
      return Optional.of(new String(stream.readNBytes(MOST_BYTES), ISO_8859_1))
          .filter(Pattern.compile("\"coordinates\"\\s*:\\s*\\[").asPredicate());
    }
  }
}
