package org.plumbline.image.file;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Reads TIFF and PNG through Java's own readers. Colours are averaged. */
final class RasterReader {
  /** A larger TIFF is not held in memory to look for a predictor. */
  private static final long LARGEST_PACKED = 2L * StarImage.MOST_PIXELS;

  private static final int PNG_SIGNATURE = 8;
  private static final int PNG_END = 0x49454e44;

  private RasterReader() {}

  static StarImage read(Path file, String format) throws IOException {
    if (format.equals("png")) {
      checkChunks(file);
    }
    ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
    try (var in = new FileImageInputStream(file.toFile())) {
      reader.setInput(in, true, true);
      StarImage.requireSize(reader.getWidth(0), reader.getHeight(0));
      if (format.equals("png") || Files.size(file) > LARGEST_PACKED) {
        return grey(reader.read(0));
      }
      byte[] bytes = Files.readAllBytes(file);
      var predictor = TiffPredictor.takenFrom(bytes);
      if (predictor.run() > 0) {
        reader.setInput(
            new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes)), true, true);
      }
      return grey(predictor.undo(reader.read(0)));
    } catch (IIOException | RuntimeException | OutOfMemoryError e) {
      // A damaged length makes these readers fail in any way, by asking for gigabytes too.
      throw new IOException(
          "It is damaged, or its kind of "
              + format.toUpperCase(Locale.ROOT)
              + " or of compression is not read. Copy it again, or save it without compression.",
          e);
    } finally {
      reader.dispose();
    }
  }

  /** Java's reader does not look at the checksums. */
  private static void checkChunks(Path file) throws IOException {
    var sum = new CRC32();
    try (var in =
        new DataInputStream(
            new CheckedInputStream(new BufferedInputStream(Files.newInputStream(file)), sum))) {
      in.skipNBytes(PNG_SIGNATURE);
      int type = 0;
      while (type != PNG_END) {
        long length = Integer.toUnsignedLong(in.readInt());
        sum.reset();
        type = in.readInt();
        in.skipNBytes(length);
        if ((int) sum.getValue() != in.readInt()) {
          throw ImageFiles.damaged("a checksum is wrong");
        }
      }
    }
  }

  private static StarImage grey(BufferedImage image) {
    Raster raster =
        image.getColorModel() instanceof IndexColorModel palette
            ? palette.convertToIntDiscrete(image.getRaster(), false).getRaster()
            : image.getRaster();
    int width = raster.getWidth();
    int colours = raster.getNumBands() < 3 ? 1 : 3;
    float[] pixels = new float[width * raster.getHeight()];
    float[] row = new float[width];
    for (int y = 0; y < raster.getHeight(); y++) {
      for (int band = 0; band < colours; band++) {
        raster.getSamples(0, y, width, 1, band, row);
        for (int x = 0; x < width; x++) {
          pixels[y * width + x] += Float.isInfinite(row[x]) ? Float.NaN : row[x] / colours;
        }
      }
    }
    boolean floats =
        raster.getTransferType() == DataBuffer.TYPE_FLOAT
            || raster.getTransferType() == DataBuffer.TYPE_DOUBLE;
    return new StarImage(
        width,
        raster.getHeight(),
        pixels,
        floats
            ? Double.POSITIVE_INFINITY
            : Math.pow(2, raster.getSampleModel().getSampleSize(0)) - 1,
        floats ? 0 : 1,
        Map.of());
  }
}
