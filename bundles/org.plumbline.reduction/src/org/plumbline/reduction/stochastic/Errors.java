package org.plumbline.reduction.stochastic;

import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.reduction.solver.Normals;
import org.plumbline.reduction.solver.Vectors;

/**
 * A result's true error as a linear function of independent sources. Sums, means and covariances of
 * results follow from it, so that an error which several of them share does not average out.
 */
public final class Errors {
  public static final Errors NONE = new Errors(new Source[0], new double[0]);
  private static final Source.Kind[] KINDS = Source.Kind.values();

  /** Its own terms, and then those of other results, which are not copied. */
  private final SourceTerms[] parts;

  private final double[] multiples;
  private double[] variances;

  Errors(Source[] sources, double[] factors) {
    this(new SourceTerms[] {new SourceTerms(sources, factors)}, new double[] {1});
  }

  private Errors(SourceTerms[] parts, double[] multiples) {
    this.parts = parts;
    this.multiples = multiples;
  }

  /** Collects the terms of one result. */
  public static final class Builder {
    private final SourceIndex index = new SourceIndex();
    private double[] factors = new double[8];

    public Builder add(Source source, double factor) {
      if (factor != 0) {
        int term = index.add(source);
        factors = term < factors.length ? factors : Arrays.copyOf(factors, 4 * term);
        factors[term] += factor;
      }
      return this;
    }

    public Builder add(Errors other, double factor) {
      for (int part = 0; factor != 0 && part < other.parts.length; part++) {
        SourceTerms terms = other.parts[part];
        for (int i = 0; i < terms.sources.length; i++) {
          add(terms.sources[i], factor * other.multiples[part] * terms.factors[i]);
        }
      }
      return this;
    }

    public Errors build() {
      Source[] sources = index.sources();
      return new Errors(sources, Arrays.copyOf(factors, sources.length));
    }
  }

  public static Errors of(Source source, double factor) {
    return factor == 0 ? NONE : new Errors(new Source[] {source}, new double[] {factor});
  }

  /**
   * Errors with a covariance matrix, which may be singular: its Cholesky factor. The function names
   * a source for each column.
   */
  public static List<Errors> withCovariance(IntFunction<Source> source, double[][] covariance) {
    int size = covariance.length;
    Source[] sources = IntStream.range(0, size).mapToObj(source).toArray(Source[]::new);
    double[][] roots = Vectors.matrix(size, size);
    for (int column = 0; column < size; column++) {
      double[] known = Arrays.copyOf(roots[column], column);
      double pivot = covariance[column][column] - Vectors.dot(known, known);
      for (int row = column;
          row < size && pivot > Normals.SINGULAR * covariance[column][column];
          row++) {
        roots[row][column] =
            (covariance[row][column] - Vectors.dot(known, roots[row])) / sqrt(pivot);
      }
    }
    return Arrays.stream(roots).map(row -> new Errors(sources, row)).toList();
  }

  /** All its terms in one function. */
  SourceTerms terms() {
    return parts.length == 1 && multiples[0] == 1
        ? parts[0]
        : new Builder().add(this, 1).build().parts[0];
  }

  public Errors times(double factor) {
    double[] scaled = new double[multiples.length];
    Vectors.add(scaled, factor, multiples);
    return new Errors(parts, scaled);
  }

  public Errors plus(Errors other, double factor) {
    return factor == 0 || other == NONE
        ? this
        : new Builder().add(this, 1).add(other, factor).build();
  }

  /** The same sum without a copy of the other's terms, for a result that many others depend on. */
  public Errors plusShared(Errors other, double factor) {
    if (factor == 0 || other == NONE) {
      return this;
    }
    var sum =
        new Errors(
            Arrays.copyOf(parts, parts.length + other.parts.length),
            Arrays.copyOf(multiples, parts.length + other.parts.length));
    for (int i = 0; i < other.parts.length; i++) {
      sum.parts[parts.length + i] = other.parts[i];
      sum.multiples[parts.length + i] = factor * other.multiples[i];
    }
    return sum;
  }

  private double[] products(Errors other) {
    double[] sums = new double[2 * KINDS.length];
    for (int i = 0; i < parts.length; i++) {
      for (int j = 0; j < other.parts.length; j++) {
        Vectors.add(
            sums,
            multiples[i] * other.multiples[j],
            i > 0 && j > 0
                ? parts[i].rememberedProducts(other.parts[j])
                : parts[i].products(other.parts[j]));
      }
    }
    return sums;
  }

  private synchronized double[] variances() {
    if (variances == null) {
      variances = products(this);
    }
    return variances;
  }

  public double covariance(Errors other) {
    return Arrays.stream(products(other), 0, KINDS.length).sum();
  }

  public double variance() {
    return variance(kind -> true);
  }

  public double variance(Predicate<Source.Kind> wanted) {
    double[] all = variances();
    double sum = 0;
    for (Source.Kind kind : KINDS) {
      sum += wanted.test(kind) ? all[kind.ordinal()] : 0;
    }
    return Math.max(0, sum);
  }

  public double sigma() {
    return sqrt(variance());
  }

  /** The standard deviation from the observations alone, with their a priori variances. */
  public double apriori() {
    return sqrt(Stream.of(KINDS).filter(Source.Kind::isObserved).mapToDouble(this::apriori).sum());
  }

  /** The a priori variance from one kind of source. */
  public double apriori(Source.Kind kind) {
    return Math.max(0, variances()[KINDS.length + kind.ordinal()]);
  }

  /** The same with the estimated variance components. */
  public double aposteriori() {
    return sqrt(variance(Source.Kind::isObserved));
  }

  /** The variance from each kind of source that has a share beyond rounding. */
  public Map<Source.Kind, Double> shares() {
    double[] all = variances();
    double least = Normals.SINGULAR * variance();
    Map<Source.Kind, Double> shares = new EnumMap<>(Source.Kind.class);
    Stream.of(KINDS)
        .filter(kind -> all[kind.ordinal()] > least)
        .forEach(kind -> shares.put(kind, all[kind.ordinal()]));
    return shares;
  }

  /** The kind of source with the largest share. */
  public Optional<Source.Kind> largest() {
    return shares().entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }

  /** The same shares in little memory, for a result whose covariance with others is not needed. */
  public Errors summary(String owner) {
    var summary = new Builder();
    shares()
        .forEach(
            (kind, variance) ->
                summary.add(
                    new Source(kind, "summary of " + owner, 0, variance / apriori(kind)),
                    sqrt(variance)));
    return summary.build();
  }

  /** The covariances of many results, as the rows of a lower triangle. */
  public static double[][] covariances(List<Errors> all) {
    record Term(int result, double factor) {}
    Map<Source, List<Term>> bySource = new LinkedHashMap<>();
    double[][] lower = new double[all.size()][];
    for (int result = 0; result < lower.length; result++) {
      lower[result] = new double[result + 1];
      SourceTerms own = all.get(result).terms();
      for (int i = 0; i < own.sources.length; i++) {
        List<Term> sharing = bySource.computeIfAbsent(own.sources[i], any -> new ArrayList<>());
        sharing.add(new Term(result, own.factors[i]));
        for (Term other : sharing) {
          lower[result][other.result()] += own.factors[i] * other.factor();
        }
      }
    }
    return lower;
  }
}
