package org.plumbline.report.geoid;

import static java.lang.Math.abs;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.plumbline.method.Angles.DEGREE;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.notation.Print;
import org.plumbline.geoid.GeoidModel;
import org.plumbline.geoid.Grid;

/** Grids as GTX, which PROJ reads, and as ESRI ASCII. */
public final class GridFiles {
  private static final int HEADER_BYTES = 40;

  /** GTX marks a node without a value so. */
  private static final float NO_VALUE = -88.8888f;

  /** An ESRI grid has its coordinate system in a file beside it. */
  static final String GEOGRAPHIC =
      "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]\n";

  private GridFiles() {}

  /** Big-endian: the south-west node, the steps, the counts, and the rows from the south. */
  static void writeGtx(Grid grid, OutputStream out) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(HEADER_BYTES + Float.BYTES * grid.values().length);
    bytes
        .putDouble(grid.south())
        .putDouble(grid.west())
        .putDouble(grid.northStep())
        .putDouble(grid.eastStep())
        .putInt(grid.rows())
        .putInt(grid.columns())
        .asFloatBuffer()
        .put(grid.values());
    out.write(bytes.array());
  }

  static void writeAscii(Grid grid, OutputStream out) throws IOException {
    var text =
        new StringBuilder(
            "ncols "
                + grid.columns()
                + "\nnrows "
                + grid.rows()
                + "\nxllcenter "
                + Print.decimal(grid.west(), 10)
                + "\nyllcenter "
                + Print.decimal(grid.south(), 10)
                + "\ncellsize "
                + Print.decimal(grid.eastStep(), 12)
                + "\nNODATA_value -9999\n");
    for (int row = grid.rows() - 1; row >= 0; row--) {
      for (int column = 0; column < grid.columns(); column++) {
        text.append(column == 0 ? "" : " ").append(Print.decimal(grid.node(row, column), 4));
      }
      text.append('\n');
    }
    out.write(text.toString().getBytes(UTF_8));
  }

  /**
   * The rows of a GTX file between two latitudes in degrees, since a fine global model has a
   * gigabyte.
   */
  public static Grid readGtx(Path file, double from, double to) throws IOException {
    try (var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      if (Files.size(file) < HEADER_BYTES) {
        throw notGtx(file);
      }
      var whole =
          new Grid(
              in.readDouble(),
              in.readDouble(),
              in.readDouble(),
              in.readDouble(),
              in.readInt(),
              in.readInt(),
              new float[0]);
      if (whole.rows() < 2
          || whole.columns() < 2
          || !(whole.northStep() > 0
              && whole.eastStep() > 0
              && abs(whole.south()) <= 91
              && abs(whole.west()) <= 361)
          || Files.size(file)
              != HEADER_BYTES + (long) Float.BYTES * whole.rows() * whole.columns()) {
        throw notGtx(file);
      }
      int first =
          (int)
              Math.max(
                  0, Math.min(whole.rows() - 2, (from - whole.south()) / whole.northStep() - 3));
      int rows =
          (int)
              Math.max(
                  2,
                  Math.min(
                      whole.rows() - first, (to - whole.latitude(first)) / whole.northStep() + 5));
      in.skipNBytes((long) Float.BYTES * first * whole.columns());
      float[] values = new float[Math.multiplyExact(rows, whole.columns())];
      for (int node = 0; node < values.length; node++) {
        float value = in.readFloat();
        values[node] = value == NO_VALUE || abs(value) > 1000 ? Float.NaN : value;
      }
      return new Grid(
          whole.latitude(first),
          whole.west(),
          whole.northStep(),
          whole.eastStep(),
          rows,
          whole.columns(),
          values);
    }
  }

  private static FileFault notGtx(Path file) {
    return new FileFault(
        FaultCode.MODEL_UNFIT,
        file
            + " is no whole GTX grid. Fetch it again, or convert the model with “gdal_translate -of GTX”.");
  }

  /** A grid as a model, which refuses a place that it does not cover. */
  public static GeoidModel model(Grid grid, Path file) {
    return (latitude, longitude) -> {
      double height = grid.at(latitude / DEGREE, longitude / DEGREE);
      if (Double.isNaN(height)) {
        throw new Refusal(
            FaultCode.MODEL_UNFIT,
            file
                + " has no value at latitude "
                + Print.decimal(latitude / DEGREE, 3)
                + "°, longitude "
                + Print.decimal(longitude / DEGREE, 3)
                + "°. Give a model that covers the stations with a margin.");
      }
      return height;
    };
  }
}
