package org.plumbline.reduction.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The linear functional model: unknowns, and observation equations that are numbered in their
 * order.
 */
public final class Model {
  final Stage[] stages;
  final Equations[] blocks;

  /** The first observation of each block, and then the number of all. */
  final int[] first;

  final int[] blockOf;
  final Pattern pattern;

  /** Collects a model. */
  public static final class Builder {
    private final List<Stage> stages = new ArrayList<>();
    private final List<Equations> blocks = new ArrayList<>();
    private int count;

    /** Adds an unknown, and returns its number. */
    public int unknown(Stage stage) {
      stages.add(stage);
      return stages.size() - 1;
    }

    /** Adds equations, and returns the number of their first observation. */
    public int add(Equations equations) {
      blocks.add(equations);
      count += equations.count();
      return count - equations.count();
    }

    public Model build() {
      return new Model(this);
    }
  }

  private Model(Builder builder) {
    stages = builder.stages.toArray(new Stage[0]);
    blocks = builder.blocks.toArray(new Equations[0]);
    first = new int[blocks.length + 1];
    blockOf = new int[builder.count];
    for (int block = 0; block < blocks.length; block++) {
      first[block + 1] = first[block] + blocks[block].count();
      Arrays.fill(blockOf, first[block], first[block + 1], block);
    }
    pattern = new Pattern(EliminationOrder.of(stages, blocks), blocks);
  }

  public int unknowns() {
    return stages.length;
  }

  public int observations() {
    return blockOf.length;
  }

  public int blocks() {
    return blocks.length;
  }

  /** The first observation of a block; for the number of blocks, the number of observations. */
  public int first(int block) {
    return first[block];
  }

  public Stage stage(int unknown) {
    return stages[unknown];
  }

  /** An observation's a priori standard deviation, in its own unit. */
  public double sigma(int observation) {
    return blocks[blockOf[observation]].sigmas[observation - first[blockOf[observation]]];
  }

  /** The unknown of a pseudo-observation, which has just one; else −1. */
  public int onlyUnknown(int observation) {
    Equations block = blocks[blockOf[observation]];
    return block.unknowns.length == 1 && block.count() == 1 ? block.unknowns[0] : -1;
  }

  /** An unknown's column of the design matrix. */
  public Terms column(int unknown) {
    int[] rows = new int[observations()];
    double[] coefficients = new double[rows.length];
    int count = 0;
    for (int block = 0; block < blocks.length; block++) {
      for (int column = 0; column < blocks[block].unknowns.length; column++) {
        for (int row = 0;
            blocks[block].unknowns[column] == unknown && row < blocks[block].count();
            row++) {
          rows[count] = first[block] + row;
          coefficients[count++] = blocks[block].coefficient(row, column);
        }
      }
    }
    return new Terms(Arrays.copyOf(rows, count), Arrays.copyOf(coefficients, count));
  }

  /** Aᵀc, for a full column c over the observations. */
  public double[] transposedProduct(double[] column) {
    double[] sums = new double[unknowns()];
    for (int i = 0; i < column.length; i++) {
      Equations block = blocks[blockOf[i]];
      for (int j = 0; column[i] != 0 && j < block.unknowns.length; j++) {
        sums[block.unknowns[j]] += column[i] * block.coefficient(i - first[blockOf[i]], j);
      }
    }
    return sums;
  }
}
