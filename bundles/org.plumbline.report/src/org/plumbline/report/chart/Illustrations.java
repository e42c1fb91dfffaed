package org.plumbline.report.chart;

import static java.lang.Math.abs;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.DoubleStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Words;
import org.plumbline.method.exchange.Block;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.input.TextOption;

/** The files that a book's settings name: a logo, and a backdrop for the map. */
public final class Illustrations {
  private static final int MOST_BYTES = 20 << 20;
  private static final int MOST_PIXELS = 16_000_000;

  /** The last backdrop, since the workbench draws the map after every edit. */
  private static final AtomicReference<Kept> KEPT = new AtomicReference<>();

  private record Kept(Path file, FileTime changed, List<double[]> lines) {}

  private interface Reader<T> {
    T read(Path file) throws IOException;
  }

  private Illustrations() {}

  /** Empty if there is none, or it cannot be read. */
  public static Optional<Block.Picture> logo(Options options) {
    return read(options, TextOption.LOGO, Illustrations::picture, new ArrayList<>());
  }

  /** Lines through longitudes and latitudes in turn; none if the file cannot be read. */
  static List<double[]> backdrop(Options options) {
    return read(options, TextOption.BACKDROP, Illustrations::lines, new ArrayList<>())
        .orElse(List.of());
  }

  /** A warning for each that cannot be read. */
  public static List<Fault> faults(Options options) {
    var faults = new ArrayList<Fault>();
    read(options, TextOption.LOGO, Illustrations::picture, faults);
    read(options, TextOption.BACKDROP, Illustrations::lines, faults);
    return faults;
  }

  private static <T> Optional<T> read(
      Options options, TextOption option, Reader<T> reader, List<Fault> faults) {
    Options.Text name = options.texts().get(option);
    if (name == null) {
      return Optional.empty();
    }
    try {
      Path file = Path.of(name.book()).resolveSibling(name.value());
      if (!Files.isRegularFile(file) || Files.size(file) > MOST_BYTES) {
        throw new IOException(
            Files.isRegularFile(file) ? "it has more than 20 MB" : "there is no such file");
      }
      return Optional.of(reader.read(file));
    } catch (IOException | IllegalArgumentException e) {
      String cause = e instanceof JsonProcessingException ? "it is not GeoJSON" : e.getMessage();
      faults.add(
          Fault.warning(
                  FaultCode.PICTURE_NOT_READ,
                  "The "
                      + option.title()
                      + " “"
                      + Words.shorten(name.value())
                      + "” is left out: "
                      + cause
                      + ". Put the file beside the book, or clear the setting.")
              .at(name.source(), "value"));
      return Optional.empty();
    }
  }

  private static Block.Picture picture(Path file) throws IOException {
    byte[] content = Files.readAllBytes(file);
    try (var stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(content))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
      ImageReader reader = readers.hasNext() ? readers.next() : null;
      if (reader == null || !reader.getFormatName().matches("(?i)png|jpeg")) {
        throw new IOException("it is no PNG or JPEG picture");
      }
      reader.setInput(stream);
      if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
        throw new IOException("it has more than 16 million pixels");
      }
      // Decoding it shows that it is whole.
      reader.read(0);
      return new Block.Picture(
          "Logo",
          "image/" + reader.getFormatName().toLowerCase(Locale.ROOT),
          Base64.getEncoder().encodeToString(content));
    }
  }

  private static List<double[]> lines(Path file) throws IOException {
    Kept kept = KEPT.get();
    FileTime changed = Files.getLastModifiedTime(file);
    if (kept != null && kept.file().equals(file) && kept.changed().equals(changed)) {
      return kept.lines();
    }
    var lines = new ArrayList<double[]>();
    try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
      while (json.nextToken() != null) {
        if (json.currentToken() == JsonToken.START_ARRAY
            && "coordinates".equals(json.currentName())) {
          collect(json, lines);
        }
      }
    }
    if (lines.isEmpty()) {
      throw new IOException("it holds no lines or polygons");
    }
    KEPT.set(new Kept(file, changed, lines));
    return lines;
  }

  /** Reads an array of any depth; returns it if it is one position, else nothing. */
  private static double[] collect(JsonParser json, List<double[]> lines) throws IOException {
    DoubleStream.Builder position = DoubleStream.builder();
    DoubleStream.Builder line = DoubleStream.builder();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (json.currentToken() == JsonToken.START_ARRAY) {
        DoubleStream.of(collect(json, lines)).forEach(line);
      } else {
        position.add(json.getDoubleValue());
      }
    }
    Optional.of(line.build().toArray()).filter(points -> points.length > 2).ifPresent(lines::add);
    double[] own = position.build().limit(2).toArray();
    if (own.length == 1 || own.length == 2 && (abs(own[0]) > 360 || abs(own[1]) > 90)) {
      throw new IOException("its coordinates are not longitudes and latitudes in degrees");
    }
    return own;
  }
}
