package org.plumbline.image.file;

import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Java's reader refuses differences of 16 bits (TIFF 6.0, section 14), which is how most programs
 * pack such images. So it is told that the values are plain, and they are summed afterwards.
 *
 * @param run the pixels after which the sums begin anew; 0 if the file has no such differences
 */
record TiffPredictor(int run) {
  private static final int PREDICTOR = 317;
  private static final int TILE_WIDTH = 322;
  private static final int ENTRY_BYTES = 12;
  private static final int SHORT = 3;

  /** Takes the predictor out of the file's first directory. */
  static TiffPredictor takenFrom(byte[] file) {
    var bytes =
        ByteBuffer.wrap(file)
            .order(file[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int directory = bytes.getInt(4);
    boolean differences = false;
    int run = Integer.MAX_VALUE;
    for (int entry = 0; entry < bytes.getChar(directory); entry++) {
      int at = directory + 2 + entry * ENTRY_BYTES;
      if (bytes.getChar(at) == PREDICTOR && bytes.getChar(at + 8) == 2) {
        differences = true;
        bytes.putChar(at + 8, (char) 1);
      } else if (bytes.getChar(at) == TILE_WIDTH) {
        run = bytes.getChar(at + 2) == SHORT ? bytes.getChar(at + 8) : bytes.getInt(at + 8);
      }
    }
    return new TiffPredictor(differences ? run : 0);
  }

  /** The raster drops what overflows its bits, as the differences need. */
  BufferedImage undo(BufferedImage image) {
    WritableRaster raster = image.getRaster();
    int[] row = new int[raster.getWidth()];
    for (int line = 0; run > 0 && line < raster.getHeight() * raster.getNumBands(); line++) {
      raster.getSamples(
          0, line / raster.getNumBands(), row.length, 1, line % raster.getNumBands(), row);
      for (int x = 1; x < row.length; x++) {
        row[x] += x % run == 0 ? 0 : row[x - 1];
      }
      raster.setSamples(
          0, line / raster.getNumBands(), row.length, 1, line % raster.getNumBands(), row);
    }
    return image;
  }
}
