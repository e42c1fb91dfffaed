package org.plumbline.reduction.set;

import org.plumbline.reduction.adjust.Vectors;

/**
 * The block of the weight matrix for the pointings on one star, which share the error of its place:
 * P = W − W G (I + GᵀW G)⁻¹ GᵀW, with G their misclosures for an error east and north.
 */
final class StarBlock {
  /** I + GᵀW G. */
  private double eastEast = 1;

  private double eastNorth;
  private double northNorth = 1;

  /** GᵀW times the rows of the design. */
  private final double[] east;

  private final double[] north;

  StarBlock(int width) {
    east = new double[width];
    north = new double[width];
  }

  void add(double byEast, double byNorth, double weight, double[] row) {
    eastEast += weight * byEast * byEast;
    eastNorth += weight * byEast * byNorth;
    northNorth += weight * byNorth * byNorth;
    Vectors.add(east, weight * byEast, row);
    Vectors.add(north, weight * byNorth, row);
  }

  double determinant() {
    return eastEast * northNorth - eastNorth * eastNorth;
  }

  /** (I + GᵀW G)⁻¹ g. */
  Shift solve(double byEast, double byNorth) {
    return new Shift(
        (northNorth * byEast - eastNorth * byNorth) / determinant(),
        (eastEast * byNorth - eastNorth * byEast) / determinant());
  }

  /** A pointing's row of P times the design, given what {@link #solve} makes of it. */
  double[] weigh(Shift share, double weight, double[] row) {

    double[] weighted = new double[row.length];
    for (int column = 0; column < row.length; column++) {
      weighted[column] =
          weight * (row[column] - share.east() * east[column] - share.north() * north[column]);
    }
    return weighted;
  }
}
