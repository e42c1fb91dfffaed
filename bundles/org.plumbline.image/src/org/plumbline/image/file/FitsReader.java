package org.plumbline.image.file;

import static java.lang.Math.abs;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;

/** Reads a FITS image of integers or floats. Three planes are taken as colours, and averaged. */
final class FitsReader {
  /** Of what follows the image, so many bytes are read to reach gzip's checksum. */
  private static final int LONGEST_TAIL = 1 << 20;

  private final int bits;
  private final double zero;
  private final double scale;
  private final double blank;

  private FitsReader(FitsHeader header) throws IOException {
    long stated = header.whole("BITPIX");
    if (!List.of(8L, 16L, 32L, 64L, -32L, -64L).contains(stated)) {
      throw ImageFiles.damaged("its BITPIX is " + stated);
    }
    bits = (int) stated;
    zero = header.number("BZERO", 0);
    scale = header.number("BSCALE", 1);
    blank = bits > 0 ? header.number("BLANK", Double.NaN) : Double.NaN;
    if (scale == 0 || !Double.isFinite(scale + zero)) {
      throw ImageFiles.damaged("its BSCALE or BZERO leaves no values");
    }
  }

  static StarImage read(InputStream in) throws IOException {
    var header = FitsHeader.ofImage(in);
    var reader = new FitsReader(header);
    int planes = planes(header);
    StarImage.requireSize(header.whole("NAXIS1"), header.whole("NAXIS2"));
    int width = (int) header.whole("NAXIS1");
    int height = (int) header.whole("NAXIS2");
    float[] pixels = new float[width * height];
    byte[] bytes = new byte[width * abs(reader.bits) / Byte.SIZE];
    var data = new DataInputStream(in);
    for (int row = 0; row < planes * height; row++) {
      data.readFully(bytes);
      reader.add(bytes, pixels, row % height * width, 1.0 / planes);
    }
    in.readNBytes(LONGEST_TAIL);
    return new StarImage(
        width,
        height,
        pixels,
        reader.saturation(header),
        reader.bits > 0 ? abs(reader.scale) : 0,
        Map.copyOf(header.cards()));
  }

  private static int planes(FitsHeader header) throws IOException {
    long axes = header.whole("NAXIS");
    long planes = axes > 2 ? header.whole("NAXIS3") : 1;
    if (axes < 2
        || axes > 4
        || planes != 1 && planes != 3
        || axes == 4 && header.whole("NAXIS4") != 1) {
      throw new IOException(
          "It is not one image of two axes. Write each exposure to a file of its own.");
    }
    return (int) planes;
  }

  private double saturation(FitsHeader header) {
    double full =
        bits < 0 || scale < 0
            ? Double.POSITIVE_INFINITY
            : zero + scale * (bits == 8 ? 255 : Math.pow(2, bits - 1) - 1);
    try {
      double stated = header.number("SATURATE", full);
      return stated > 0 ? Math.min(stated, full) : full;
    } catch (IOException e) {
      // The keyword is no standard one, and some write words there.
      return full;
    }
  }

  private void add(byte[] bytes, float[] pixels, int start, double share) {
    int count = bytes.length * Byte.SIZE / abs(bits);
    if (bits == 16 && Double.isNaN(blank)) {
      // What nearly every camera writes has a loop of its own, for speed.
      float factor = (float) (share * scale);
      float offset = (float) (share * zero);
      for (int i = 0; i < count; i++) {
        pixels[start + i] += offset + factor * (bytes[2 * i] << 8 | bytes[2 * i + 1] & 0xff);
      }
      return;
    }
    var buffer = ByteBuffer.wrap(bytes);
    for (int i = 0; i < count; i++) {
      double stored = next(buffer);
      float value = (float) (share * (zero + scale * stored));
      pixels[start + i] += stored == blank || Float.isInfinite(value) ? Float.NaN : value;
    }
  }

  private double next(ByteBuffer buffer) {
    return switch (bits) {
      case 8 -> buffer.get() & 0xff;
      case 16 -> buffer.getShort();
      case 32 -> buffer.getInt();
      case 64 -> buffer.getLong();
      case -32 -> buffer.getFloat();
      default -> buffer.getDouble();
    };
  }
}
