package org.plumbline.reduction.solver;

import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The least-squares solution of a model for given weights. A weight of 1 is an observation's a
 * priori weight, and 0 leaves it out. Only {@link #value} and {@link #gains} serve several threads.
 */
public final class Adjustment {
  private final Model model;
  private final Pattern pattern;
  private final double[] weights;
  private final Elimination elimination;

  /** The right-hand side after the elimination, by columns. */
  private final double[] reduced;

  private final double[] values;
  private double[] cofactors;
  private double[] work;
  private boolean[] reached;

  /**
   * An equation that the elimination leaves, with a standard deviation of 1, and its derivatives by
   * the observations.
   */
  public record Reduced(Terms terms, double value, Supplier<double[]> gains) {}

  /** Adjusts. The unknowns of the stage FIXED stay 0, but for those that are set free. */
  public Adjustment(Model model, double[] weights, Set<Integer> free) {
    this.model = model;
    this.weights = weights;
    pattern = model.pattern;
    double[] normals = new double[pattern.row.length];
    reduced = new double[model.unknowns()];
    for (int block = 0; block < model.blocks.length; block++) {
      accumulate(block, normals);
    }
    elimination =
        new Elimination(
            pattern,
            normals,
            model.stages,
            unknown -> model.stages[unknown] == Stage.FIXED && !free.contains(unknown));
    forward(reduced);
    values = backward(reduced.clone());
  }

  private void accumulate(int block, double[] normals) {
    Equations equations = model.blocks[block];
    double weight = commonWeight(block);
    double[] own = equations.normals;
    if (Double.isNaN(weight)) {
      weight = 1;
      own = new double[own.length];
      for (int row = 0; row < equations.count(); row++) {
        equations.addNormals(row, weights[model.first[block] + row], own);
      }
    }
    int[] entries = pattern.entries[block];
    for (int i = 0; i < entries.length; i++) {
      normals[entries[i]] += weight * own[i];
    }
    for (int i = 0; i < equations.unknowns.length; i++) {
      reduced[pattern.columnOf[equations.unknowns[i]]] += weight * own[entries.length + i];
    }
  }

  /** NaN if the block's observations differ in weight. */
  private double commonWeight(int block) {
    double weight = weights[model.first[block]];
    for (int i = model.first[block] + 1; i < model.first[block + 1]; i++) {
      if (weights[i] != weight) {
        return Double.NaN;
      }
    }
    return weight;
  }

  private void forward(double[] byColumn) {
    for (int column = 0; column < byColumn.length; column++) {
      elimination.forward(column, byColumn);
    }
  }

  private double[] backward(double[] byColumn) {
    elimination.backward(byColumn);
    double[] byUnknown = new double[byColumn.length];
    for (int column = 0; column < byColumn.length; column++) {
      byUnknown[pattern.unknownAt[column]] = byColumn[column];
    }
    return byUnknown;
  }

  public Model model() {
    return model;
  }

  public double weight(int observation) {
    return weights[observation];
  }

  public double value(Terms function) {
    return function.at(values);
  }

  public boolean isEstimated(int unknown) {
    return elimination.pivot(pattern.columnOf[unknown]) > 0;
  }

  /** Observed less adjusted. */
  public double residual(int observation) {
    Equations block = model.blocks[model.blockOf[observation]];
    int row = observation - model.first[model.blockOf[observation]];
    return block.coefficient(row, block.unknowns.length) - block.product(row, values);
  }

  private double[] cofactors() {
    if (cofactors == null) {
      cofactors = elimination.inverse();
    }
    return cofactors;
  }

  /** Of two unknowns that share an equation. */
  public double cofactor(int first, int second) {
    return cofactors()[pattern.entry(first, second)];
  }

  /** The variance a N⁻¹ aᵀ of an adjusted observation. */
  public double adjustedVariance(int observation) {
    int block = model.blockOf[observation];
    double[] rows = model.blocks[block].rows;
    int[] entries = pattern.entries[block];
    double[] inverse = cofactors();
    int size = model.blocks[block].unknowns.length;
    int from = (observation - model.first[block]) * (size + 1);
    double sum = 0;
    for (int i = from, at = 0; i < from + size; i++) {
      double mixed = 0;
      for (int j = from; j < i; j++) {
        mixed += rows[j] * inverse[entries[at++]];
      }
      sum += rows[i] * (2 * mixed + rows[i] * inverse[entries[at++]]);
    }
    return sum;
  }

  /** The sum of the redundancy numbers of a block: its count less tr(N⁻¹ AᵀP A). */
  public double redundancy(int block) {
    double weight = commonWeight(block);
    double sum = 0;
    if (Double.isNaN(weight)) {
      for (int i = model.first[block]; i < model.first[block + 1]; i++) {
        sum += weights[i] > 0 ? 1 - weights[i] * adjustedVariance(i) : 0;
      }
      return sum;
    }
    int[] entries = pattern.entries[block];
    double[] inverse = cofactors();
    double[] normals = model.blocks[block].normals;
    for (int i = 0, at = 0; at < entries.length; i++) {
      for (int j = 0; j <= i; j++, at++) {
        sum += (j == i ? 1 : 2) * normals[at] * inverse[entries[at]];
      }
    }
    return weight > 0 ? model.blocks[block].count() - weight * sum : 0;
  }

  /**
   * The weight with which an observation is compared with the rest. For the pseudo-observation of a
   * random effect, that is the weight of its group's own result with the effect's variance added.
   */
  public double comparisonWeight(int observation) {
    int unknown = model.onlyUnknown(observation);
    double weight = weights[observation];
    if (unknown < 0
        || model.stages[unknown].compareTo(Stage.NIGHT_EFFECT) > 0
        || !isEstimated(unknown)) {
      return weight;
    }
    double own = weight * model.blocks[model.blockOf[observation]].normals[0];
    return weight * Math.max(0, 1 - own / elimination.pivotOfStage(pattern.columnOf[unknown]));
  }

  /** The vector u = D^−½ L⁻¹ f of a function f. The product of two such is their covariance. */
  public Terms root(Terms function) {
    var columns = new ArrayList<Integer>();
    for (int i = 0; i < function.size(); i++) {
      load(function.index(i), function.factor(i), columns);
    }
    return solveLoaded(columns);
  }

  /** The same for the function Aᵀc of a column c over the observations. */
  public Terms rootOfColumn(Terms column) {
    var columns = new ArrayList<Integer>();
    for (int i = 0; i < column.size(); i++) {
      int block = model.blockOf[column.index(i)];
      int[] unknowns = model.blocks[block].unknowns;
      for (int j = 0; j < unknowns.length; j++) {
        load(
            unknowns[j],
            column.factor(i)
                * model.blocks[block].coefficient(column.index(i) - model.first[block], j),
            columns);
      }
    }
    return solveLoaded(columns);
  }

  /** Only the columns between an unknown and the last block change, so the work is small. */
  private void load(int unknown, double value, List<Integer> columns) {
    if (work == null) {
      work = new double[values.length];
      reached = new boolean[values.length];
    }
    work[pattern.columnOf[unknown]] += value;
    for (int column = pattern.columnOf[unknown];
        column >= 0 && !reached[column];
        column = elimination.parent(column)) {
      reached[column] = true;
      columns.add(column);
    }
  }

  private Terms solveLoaded(List<Integer> loaded) {
    int[] columns = new int[loaded.size()];
    Arrays.setAll(columns, loaded::get);
    Arrays.sort(columns);
    double[] root = new double[columns.length];
    for (int i = 0; i < columns.length; i++) {
      elimination.forward(columns[i], work);
      root[i] = work[columns[i]];
      work[columns[i]] = 0;
      reached[columns[i]] = false;
    }
    return new Terms(columns, root);
  }

  /** N⁻¹ f: the covariance of a function with each unknown. */
  public double[] covariances(Terms function) {
    double[] byColumn = new double[values.length];
    for (int i = 0; i < function.size(); i++) {
      byColumn[pattern.columnOf[function.index(i)]] = function.factor(i);
    }
    forward(byColumn);
    return backward(byColumn);
  }

  /** P A N⁻¹ f: the derivative of a function's adjusted value by each observation. */
  public double[] gains(Terms function) {
    return weightedProduct(covariances(function));
  }

  private double[] weightedProduct(double[] vector) {
    double[] product = new double[weights.length];
    for (int i = 0; i < product.length; i++) {
      product[i] =
          weights[i]
              * model.blocks[model.blockOf[i]].product(i - model.first[model.blockOf[i]], vector);
    }
    return product;
  }

  /**
   * The equations for the unknowns of a stage and all later ones, with the earlier ones eliminated.
   */
  public List<Reduced> reducedTo(Stage stage) {
    var equations = new ArrayList<Reduced>();
    for (int column = 0; column < values.length; column++) {
      if (model.stages[pattern.unknownAt[column]].compareTo(stage) >= 0
          && elimination.pivot(column) > 0) {
        Terms terms = Terms.of(pattern.unknownAt[column]);
        for (int entry = pattern.start[column] + 1; entry < pattern.start[column + 1]; entry++) {
          terms =
              terms.plus(Terms.of(pattern.unknownAt[pattern.row[entry]]), elimination.entry(entry));
        }
        double[] unit = new double[values.length];
        unit[column] = 1;
        equations.add(
            new Reduced(
                terms.times(sqrt(elimination.pivot(column))),
                reduced[column],
                () -> weightedProduct(backward(unit.clone()))));
      }
    }
    return equations;
  }

  public double logDeterminant() {
    return elimination.logDeterminant();
  }

  /** The standard deviation of a function, by the weights. */
  public double sigma(Terms function) {
    Terms root = root(function);
    return sqrt(root.dot(root));
  }
}
