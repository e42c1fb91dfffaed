package org.plumbline.tests;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.plumbline.core.notation.Numbers;
import org.plumbline.io.CsvTables;

/** Star images in the packaged product. */
class CameraCommandTest extends ProductFixture {
  private static double value(Product.Run run, String scope, String quantity) throws IOException {
    return Numbers.parse(
        CsvTables.cells(run.out(), ',').stream()
            .filter(row -> row.get(0).equals(scope) && row.get(2).equals(quantity))
            .findFirst()
            .orElseThrow()
            .get(3));
  }

  @Test
  void simulatedFramesGiveTheirStationAndADamagedOneFailsAlone() throws IOException {
    product.run("simulate", product.example("zenith-camera"), "-o", folder).succeeded();
    assertEquals(
        46.88402744,
        value(
            product.run("reduce", folder, "--format", "csv", "--strict").succeeded(),
            "station",
            "latitude"),
        0.3 / 3600);
    Files.writeString(folder.resolve("frame01.fits"), "SIMPLE  =");
    Product.Run run = product.run("reduce", folder, "--format", "csv");
    run.failed(1, "frame01.fits", "[frame-failed]", "[set-incomplete]");
    assertEquals(7.45411089, value(run, "station", "longitude"), 0.5 / 3600);
    product.run("simulate", folder, "-o", folder).failed(2, "replace its own book");
  }

  /** The Hyades as a wide lens shows them, drawn from their J2000 places in degrees. */
  @Test
  void oneImageIsSolvedFromTheBuiltInStars() throws IOException {
    double[] places = {
      68.9802, 16.5093, 67.1542, 19.1804, 64.9483, 15.6276, 65.7337, 17.5425, 66.3724, 17.9279,
      67.1656, 15.8709, 66.5864, 15.6183, 66.3424, 22.2939, 66.5769, 22.8136, 68.9136, 10.1608,
      69.5394, 12.5108, 69.8188, 15.9180, 68.4622, 14.8444
    };
    var image = new BufferedImage(1000, 1000, BufferedImage.TYPE_USHORT_GRAY);
    var random = new Random(1);
    IntStream.range(0, 1000 * 1000)
        .forEach(
            i ->
                image
                    .getRaster()
                    .setSample(i % 1000, i / 1000, 0, 1000 + 10 * random.nextGaussian()));
    for (int i = 0; i < places.length; i += 2) {
      draw(image, toRadians(places[i] - 67), toRadians(places[i + 1]));
    }
    Path file = folder.resolve("hyades.png");
    ImageIO.write(image, "png", file.toFile());
    Product.Run run =
        product
            .run("frame", file, "--ra", 68, "--dec", 15.5, "--pixel", 48, "--format", "csv")
            .succeeded();
    assertEquals(67, value(run, "frame", "ra"), 3.0 / 3600);
    assertEquals(16.5, value(run, "frame", "dec"), 3.0 / 3600);
    assertEquals(50, value(run, "frame", "pixel"), 0.02);
    assertTrue(value(run, "frame", "stars") >= 10);
    product
        .run("frame", file, "--ra", 168, "--dec", 15.5, "--pixel", 48)
        .failed(1, "hyades.png is not identified");
  }

  /** At 50″ a pixel about a declination of 16.5°; the right ascension counts from the centre's. */
  private static void draw(BufferedImage image, double rightAscension, double declination) {
    double centre = toRadians(16.5);
    double scale =
        toRadians(50.0 / 3600)
            * (sin(centre) * sin(declination)
                + cos(centre) * cos(declination) * cos(rightAscension));
    double x = 499.5 - cos(declination) * sin(rightAscension) / scale;
    double y =
        499.5
            - (cos(centre) * sin(declination)
                    - sin(centre) * cos(declination) * cos(rightAscension))
                / scale;
    for (int row = (int) y - 5; row <= y + 5; row++) {
      for (int column = (int) x - 5; column <= x + 5; column++) {
        image
            .getRaster()
            .setSample(
                column,
                row,
                0,
                image.getRaster().getSample(column, row, 0)
                    + 9000 * Math.exp(-(Math.pow(column - x, 2) + Math.pow(row - y, 2)) / 2.5));
      }
    }
  }
}
