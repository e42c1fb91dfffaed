package org.plumbline.astro.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** The tables that ship with the product. The bundle's NOTICE credits their sources. */
public final class BuiltInTables {
  private BuiltInTables() {}

  /** The lines of a text table, without its comments. */
  public static List<String> lines(String name) {
    return new String(bytes(name), UTF_8).lines().filter(line -> !line.startsWith("#")).toList();
  }

  /** The rows of a table of numbers that spaces separate. */
  public static double[][] numbers(String name) {
    return lines(name).stream()
        .map(line -> Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
        .toArray(double[][]::new);
  }

  /** The content of a table, unpacked if its name ends in .gz. */
  public static byte[] bytes(String name) {
    try (InputStream stream = BuiltInTables.class.getResourceAsStream(name);
        InputStream plain = name.endsWith(".gz") ? new GZIPInputStream(stream) : stream) {
      return plain.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
