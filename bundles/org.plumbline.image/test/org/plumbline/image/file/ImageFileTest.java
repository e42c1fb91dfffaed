package org.plumbline.image.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.fixtures.Books;
import org.plumbline.image.measure.StarFinder;

/** Images whose bytes the test lays out itself, after the standards. */
class ImageFileTest {
  private static final int WIDTH = 20;
  private static final int HEIGHT = 16;

  @TempDir private Path folder;

  private static byte[] header(String... cards) {
    String text =
        Stream.concat(Stream.of(cards), Stream.of("END"))
            .map(card -> String.format("%-80s", card))
            .collect(Collectors.joining());
    return String.format("%-2880s", text).getBytes(UTF_8);
  }

  /** Stores x + 3 y at each pixel. */
  private static byte[] fits(int bits, String first, String... more) {
    var bytes =
        ByteBuffer.allocate(2 * 2880)
            .put(
                header(
                    Stream.concat(
                            Stream.of(
                                first,
                                "BITPIX  = " + bits,
                                "NAXIS   = 2",
                                "NAXIS1  = " + WIDTH + " / columns",
                                "NAXIS2  = " + HEIGHT),
                            Stream.of(more))
                        .toArray(String[]::new)));
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
      int value = i % WIDTH + 3 * (i / WIDTH);
      switch (bits) {
        case 8 -> bytes.put((byte) (value + 128));
        case 16 -> bytes.putShort((short) (value - 10));
        case 32 -> bytes.putInt(value - 10);
        case -32 -> bytes.putFloat(value - 10);
        default -> bytes.putDouble(value - 10);
      }
    }
    return bytes.array();
  }

  private static byte[] gzip(byte[] plain) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      out.write(plain);
    }
    return packed.toByteArray();
  }

  private static byte[] raster(String format) throws IOException {
    var image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_USHORT_GRAY);
    IntStream.range(0, WIDTH * HEIGHT)
        .forEach(i -> image.getRaster().setSample(i % WIDTH, i / WIDTH, 0, 60_000 + i));
    var bytes = new ByteArrayOutputStream();
    ImageIO.write(image, format, bytes);
    return bytes.toByteArray();
  }

  private static byte[] joined(byte[] first, byte[] second) {
    return ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
  }

  private StarImage read(byte[] bytes) throws IOException {
    return ImageFiles.read(Files.write(folder.resolve("image"), bytes));
  }

  private void assertRefused(byte[] bytes, String cause) {
    Books.assertHolds(assertThrows(IOException.class, () -> read(bytes)).getMessage(), cause);
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 16, 32, -32, -64})
  void everyKindOfFitsValueIsScaled(int bits) throws IOException {
    byte[] plain = fits(bits, "SIMPLE  = T", "BZERO   = 1.0D2", "BSCALE  = .5");
    for (byte[] bytes : List.of(plain, gzip(plain))) {
      StarImage image = read(bytes);
      assertEquals(List.of(WIDTH, HEIGHT), List.of(image.width(), image.height()));
      assertEquals(
          100 + 0.5 * (7 + 3 * 2 + (bits == 8 ? 128 : -10)), image.pixels()[2 * WIDTH + 7]);
      assertEquals(100 + 0.5 * (bits == 8 ? 128 : -10), image.pixels()[0]);
    }
  }

  @Test
  void anExtensionInheritsTheTimeAndABlankIsNoValue() throws IOException {
    StarImage image =
        read(
            joined(
                header(
                    "SIMPLE  = T",
                    "BITPIX  = 8",
                    "NAXIS   = 0",
                    "BZERO   = 5",
                    "DATE-OBS= '2021-12-31T23:59:59.9' / it's / UTC",
                    "EXPTIME = 0.5",
                    "TIMESYS = 'tai     '"),
                fits(16, "XTENSION= 'IMAGE   '", "BLANK   = -9")));
    assertEquals(List.of(-10f, Float.NaN), List.of(image.pixels()[0], image.pixels()[1]));
    assertEquals(
        new Exposure(LocalDateTime.parse("2022-01-01T00:00:00.15"), "TAI", false),
        Exposure.of(image.header()));
  }

  @Test
  void aTimeThatIsNotWholeIsRefused() throws IOException {
    assertEquals(
        LocalDateTime.parse("1999-02-03T04:05:07"),
        Exposure.of(Map.of("DATE-OBS", "1999-02-03", "TIME-OBS", "04:05:06", "EXPOSURE", "2"))
            .middle());
    for (Map<String, String> cards :
        List.of(
            Map.of("DATE-OBS", "1999-02-03", "EXPTIME", "2"),
            Map.of("DATE-OBS", "1999-02-03T04:05", "EXPTIME", "2"),
            Map.of("DATE-OBS", "1999-02-03T04:05:06"),
            Map.of("DATE-OBS", "1999-02-30T04:05:06", "EXPTIME", "2"))) {
      assertThrows(IOException.class, () -> Exposure.of(cards), cards::toString);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tiff", "png"})
  void sixteenBitsStayWhole(String format) throws IOException {
    StarImage image = read(raster(format));
    assertEquals(60_000 + 2 * WIDTH + 7, image.pixels()[2 * WIDTH + 7]);
    assertEquals(65_535, image.saturation());
  }

  /** A TIFF of one strip, deflated, whose values are the differences of neighbours. */
  @Test
  void differencesOfSixteenBitsAreSummed() throws IOException {
    var values = ByteBuffer.allocate(2 * WIDTH * HEIGHT);
    IntStream.range(0, WIDTH * HEIGHT)
        .forEach(i -> values.putShort((short) (i % WIDTH == 0 ? 60_000 : -7)));
    var packed = new ByteArrayOutputStream();
    try (var out = new DeflaterOutputStream(packed)) {
      out.write(values.array());
    }
    int[] tags = {
      256,
      WIDTH,
      257,
      HEIGHT,
      258,
      16,
      259,
      8,
      262,
      1,
      273,
      200,
      278,
      HEIGHT,
      279,
      packed.size(),
      317,
      2
    };
    var file =
        ByteBuffer.allocate(200)
            .put("MM\0*".getBytes(UTF_8))
            .putInt(8)
            .putShort((short) (tags.length / 2));
    IntStream.range(0, tags.length / 2)
        .forEach(
            i ->
                file.putShort((short) tags[2 * i])
                    .putShort((short) 3)
                    .putInt(1)
                    .putInt(tags[2 * i + 1] << 16));
    assertEquals(
        60_000 - 7 * 5, read(joined(file.array(), packed.toByteArray())).pixels()[3 * WIDTH + 5]);
  }

  @Test
  void whatCannotBeReadIsRefusedWithItsCause() throws IOException {
    byte[] good = fits(16, "SIMPLE  = T");
    assertRefused(Arrays.copyOf(good, 3000), "cut off");
    assertRefused(new byte[0], "empty");
    assertRefused("BZh91AY".getBytes(UTF_8), "not FITS");
    assertRefused(
        header(
            "SIMPLE  = T",
            "BITPIX  = 16",
            "NAXIS   = 2",
            "NAXIS1  = 4294967296",
            "NAXIS2  = 4294967296"),
        "limit");
    assertRefused(
        joined(header("SIMPLE  = T", "NAXIS   = 0"), header("XTENSION= 'BINTABLE'", "ZIMAGE  = T")),
        "funpack");
    byte[] packed = gzip(good);
    packed[packed.length - 6]++;
    assertRefused(packed, "gzip");
    byte[] png = raster("png");
    png[png.length - 30]++;
    assertRefused(png, "checksum");
  }

  @Test
  void aDamagedFileIsReadOrRefusedAndWhatIsReadCanBeMeasured() throws IOException {
    var random = new Random(Long.getLong("fuzz.seed", 1));
    List<byte[]> seeds =
        List.of(
            fits(16, "SIMPLE  = T", "BZERO   = 32768", "BLANK   = 3"),
            fits(-32, "SIMPLE  = T", "BSCALE  = 1E30", "SATURATE= 'x'"),
            gzip(fits(8, "SIMPLE  = T")),
            raster("tiff"),
            raster("png"));
    int refused = 0;
    int runs = 1500 * Integer.getInteger("fuzz.factor", 1);
    for (int run = 0; run < runs; run++) {
      byte[] bytes = seeds.get(run % seeds.size()).clone();
      for (int change = random.nextInt(4); change >= 0; change--) {
        int at =
            random.nextBoolean()
                ? random.nextInt(bytes.length)
                : Math.min(bytes.length - 1, 80 * random.nextInt(7) + random.nextInt(16));
        bytes[at] =
            (byte)
                (random.nextBoolean()
                    ? random.nextInt()
                    : "0123456789-E.' =".charAt(random.nextInt(16)));
      }
      try {
        StarFinder.find(
            read(
                random.nextInt(8) == 0
                    ? Arrays.copyOf(bytes, random.nextInt(bytes.length))
                    : bytes));
      } catch (IOException e) {
        refused++;
        assertTrue(e.getMessage().endsWith("."), e::toString);
      }
    }
    assertTrue(refused > runs / 5 && refused < runs * 4 / 5, refused + " refused");
  }
}
