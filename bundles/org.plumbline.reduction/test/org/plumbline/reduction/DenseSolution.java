package org.plumbline.reduction;

import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Least squares by the textbook's formulas, with full matrices. It shares no code with the engine.
 *
 * @param design A
 * @param weights P
 * @param cofactors N⁻¹
 * @param values N⁻¹ AᵀP l
 * @param residuals l − A x
 */
record DenseSolution(
    RealMatrix design,
    RealMatrix weights,
    RealMatrix cofactors,
    RealVector values,
    RealVector residuals) {

  static DenseSolution of(RealMatrix design, double[] weights, RealVector observed) {
    RealMatrix diagonal = MatrixUtils.createRealDiagonalMatrix(weights);
    RealMatrix weighted = design.transpose().multiply(diagonal);
    RealMatrix cofactors = inverse(weighted.multiply(design));
    RealVector values = cofactors.operate(weighted.operate(observed));
    return new DenseSolution(
        design, diagonal, cofactors, values, observed.subtract(design.operate(values)));
  }

  private static RealMatrix inverse(RealMatrix matrix) {
    return new QRDecomposition(matrix).getSolver().getInverse();
  }

  /** N⁻¹ AᵀP: the derivatives of the unknowns by the observations. */
  RealMatrix gains() {
    return cofactors.multiply(design.transpose()).multiply(weights);
  }

  /** P Q_v P, written so that it needs no inverse of a weight. */
  RealMatrix weightedResidualCofactors() {
    return weights.subtract(weights.multiply(design).multiply(gains()));
  }

  /** The estimate ∇ = (CᵀP Q_v P C)⁻¹ CᵀP v of the errors that a hypothesis supposes. */
  RealVector errors(RealMatrix columns) {
    return inverse(columns.transpose().multiply(weightedResidualCofactors()).multiply(columns))
        .operate(columns.preMultiply(weights.operate(residuals)));
  }

  /** T = vᵀP C ∇. */
  double statistic(RealMatrix columns) {
    return columns.preMultiply(weights.operate(residuals)).dotProduct(errors(columns));
  }

  double squares() {
    return residuals.dotProduct(weights.operate(residuals));
  }
}
