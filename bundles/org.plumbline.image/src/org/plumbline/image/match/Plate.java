package org.plumbline.image.match;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.plumbline.method.Vector;

/**
 * How the sky is imaged: a gnomonic projection about the image's centre, a linear map to pixels,
 * and radial distortion.
 */
public final class Plate {
  /**
   * Distortion shows in a field of more than 1° radius; a narrower one gets it with the affine
   * terms.
   */
  private static final double WIDE = Math.toRadians(1);

  /** The stars that it takes to fit distortion by r³, the affine terms, and distortion by r⁵. */
  private static final int FOR_DISTORTION = 8;

  private static final int FOR_AFFINITY = 16;
  private static final int FOR_FIFTH_POWER = 40;

  /** The terms are x₀, y₀, a, b of the similarity, then these. */
  private static final int CUBIC = 4;

  private static final int STRETCH = 5;
  private static final int SHEAR = 6;
  private static final int QUINTIC = 7;

  /**
   * With it come four quadratic terms, for a lens that is not centred on the image, or not square
   * to it.
   */
  private static final int ALL = 12;

  private final Field field;
  private final Tangent tangent;
  private final Similarity main;
  private final double[] terms;

  Plate(Field field, Tangent tangent, Similarity main) {
    this(
        field,
        tangent,
        main,
        new double[] {main.origin().x(), main.origin().y(), main.a(), main.b()});
  }

  private Plate(Field field, Tangent tangent, Similarity main, double[] terms) {
    this.field = field;
    this.tangent = tangent;
    this.main = main;
    this.terms = terms;
  }

  /** The derivatives of x and of y by the terms. */
  private double[][] design(Vector direction) {
    Point sky = tangent.project(direction);
    double north = main.mirrored() ? -sky.y() : sky.y();
    Point offset = main.apply(sky).minus(field.centre());
    double squared = offset.squared() / (field.radius() * field.radius());
    double across = offset.x() / field.radius();
    double down = offset.y() / field.radius();
    return new double[][] {
      {
        1,
        0,
        sky.x(),
        -north,
        offset.x() * squared,
        offset.x(),
        offset.y(),
        offset.x() * squared * squared,
        across * across,
        across * down,
        squared,
        0
      },
      {
        0,
        1,
        north,
        sky.x(),
        offset.y() * squared,
        -offset.y(),
        offset.x(),
        offset.y() * squared * squared,
        across * down,
        down * down,
        0,
        squared
      }
    };
  }

  /** Where a direction is imaged. */
  public Point pixel(Vector direction) {
    double[][] design = design(direction);
    double x = 0;
    double y = 0;
    for (int i = 0; i < terms.length; i++) {
      x += terms[i] * design[0][i];
      y += terms[i] * design[1][i];
    }
    return new Point(x, y);
  }

  /** Far outside the image, the distortion's powers could fold a star back in. */
  boolean faces(Vector direction) {
    return direction.dot(tangent.centre()) > 0
        && main.apply(tangent.project(direction)).minus(field.centre()).squared()
            < 1.3 * field.radius() * field.radius();
  }

  /** What is imaged at the centre. */
  public Vector centre() {
    return tangent.direction(main.back(field.centre().minus(main.origin())));
  }

  /** At the centre, in radians. */
  public double pixel() {
    return main.pixel();
  }

  public boolean isMirrored() {
    return main.mirrored();
  }

  /** How much farther out than in a gnomonic image a corner's star is, in pixels. */
  public double distortion() {
    return field.radius() * (term(CUBIC) + term(QUINTIC));
  }

  private double term(int index) {
    return index < terms.length ? terms[index] : 0;
  }

  int unknowns() {
    return terms.length;
  }

  /** The variance of the centre, for stars of variance 1. */
  double centreCofactor(List<Match> matches) {
    RealMatrix rows =
        new Array2DRowRealMatrix(
            matches.stream()
                .flatMap(match -> Stream.of(design(match.star().direction())))
                .map(row -> Arrays.copyOf(row, terms.length))
                .toArray(double[][]::new),
            false);
    RealMatrix cofactors =
        new QRDecomposition(rows.transposeMultiply(rows)).getSolver().getInverse();
    return (cofactors.getEntry(0, 0) + cofactors.getEntry(1, 1)) / 2;
  }

  /**
   * Fitted anew about the centre that it gives, with the terms that the stars allow; empty if they
   * determine nothing.
   */
  Optional<Plate> refitted(List<Match> matches, double[] weights) {
    Tangent moved = tangent.movedTo(tangent.project(centre()));
    Similarity start =
        Similarity.fit(
            matches.stream().map(match -> moved.project(match.star().direction())).toList(),
            matches.stream().map(match -> Point.of(match.centroid())).toList(),
            weights,
            main.mirrored());
    int count = unknowns(matches.size());
    if (!(abs(start.pixel() / field.pixel() - 1) < 2 * field.pixelDoubt())) {
      return Optional.empty();
    }
    var plain = new Plate(field, moved, start);
    return count == CUBIC
        ? Optional.of(plain)
        : plain
            .solved(matches, weights, count)
            .flatMap(first -> first.solved(matches, weights, count));
  }

  private int unknowns(int stars) {
    if (stars >= FOR_AFFINITY) {
      return stars >= FOR_FIFTH_POWER ? ALL : SHEAR + 1;
    }
    return stars >= FOR_DISTORTION && field.radius() * field.pixel() > WIDE ? STRETCH : CUBIC;
  }

  private Optional<Plate> solved(List<Match> matches, double[] weights, int count) {
    double[][] rows = new double[2 * matches.size()][count];
    double[] observed = new double[rows.length];
    for (int i = 0; i < matches.size(); i++) {
      double[][] design = design(matches.get(i).star().direction());
      double root = sqrt(weights[i]);
      Arrays.setAll(rows[2 * i], term -> root * design[0][term]);
      Arrays.setAll(rows[2 * i + 1], term -> root * design[1][term]);
      observed[2 * i] = root * matches.get(i).centroid().x();
      observed[2 * i + 1] = root * matches.get(i).centroid().y();
    }
    DecompositionSolver solver =
        new QRDecomposition(new Array2DRowRealMatrix(rows, false), 1e-12).getSolver();
    if (!solver.isNonSingular()) {
      return Optional.empty();
    }
    double[] found = solver.solve(new ArrayRealVector(observed, false)).toArray();
    return Optional.of(
        new Plate(
            field,
            tangent,
            new Similarity(new Point(found[0], found[1]), found[2], found[3], main.mirrored()),
            found));
  }
}
