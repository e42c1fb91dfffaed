package org.plumbline.reduction.adjust;

import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A result's true error as a linear function of independent sources. Sums, means and covariances of
 * results follow from it, so that what several of them share does not average out.
 */
public final class Errors {
  public static final Errors NONE = new Errors(new Source[0], new double[0]);

  /** So small a share of a variance is worth no thousand terms; it enters as a summary. */
  private static final double SLIGHT = 1e-3;

  /** Each source stands once. Results of one adjustment may share this array. */
  private final Source[] sources;

  private final double[] factors;

  Errors(Source[] sources, double[] factors) {
    this.sources = sources;
    this.factors = factors;
  }

  /** Collects the terms of one result. */
  public static final class Builder {
    private Source[] sources;
    private double[] factors;
    private int count;

    /** An open hash table of the terms' indices, from 1. A map would box millions of numbers. */
    private int[] slots;

    public Builder() {
      this(15);
    }

    /** With room for so many terms; it grows beyond them. */
    public Builder(int terms) {
      sources = new Source[2 * Integer.highestOneBit(Math.max(1, terms))];
      factors = new double[sources.length];
      slots = new int[2 * sources.length];
    }

    public Builder add(Source source, double factor) {
      if (factor != 0) {
        int slot = slot(source);
        if (slots[slot] == 0) {
          sources[count++] = source;
          slots[slot] = count;
        }
        factors[slots[slot] - 1] += factor;
        if (count == sources.length) {
          grow();
        }
      }
      return this;
    }

    private int slot(Source source) {
      int slot = source.hashCode() * 0x9e3779b9 >>> 8 & slots.length - 1;
      while (slots[slot] != 0 && !sources[slots[slot] - 1].equals(source)) {
        slot = slot + 1 & slots.length - 1;
      }
      return slot;
    }

    private void grow() {
      sources = Arrays.copyOf(sources, 4 * count);
      factors = Arrays.copyOf(factors, sources.length);
      slots = new int[2 * sources.length];
      for (int i = 0; i < count; i++) {
        slots[slot(sources[i])] = i + 1;
      }
    }

    private double factor(Source source) {
      int term = slots[slot(source)];
      return term == 0 ? 0 : factors[term - 1];
    }

    public Builder add(Errors other, double factor) {
      for (int i = 0; factor != 0 && i < other.size(); i++) {
        add(other.sources[i], factor * other.factors[i]);
      }
      return this;
    }

    public Errors build() {
      return new Errors(Arrays.copyOf(sources, count), Arrays.copyOf(factors, count));
    }
  }

  public static Errors of(Source source, double factor) {
    return factor == 0 ? NONE : new Errors(new Source[] {source}, new double[] {factor});
  }

  /** Errors with a given covariance matrix, which may be singular: its Cholesky factor. */
  public static List<Errors> withCovariance(Source.Kind kind, String owner, double[][] covariance) {
    int size = covariance.length;
    Source[] sources =
        IntStream.range(0, size)
            .mapToObj(part -> new Source(kind, owner, part))
            .toArray(Source[]::new);
    double[][] roots = new double[size][size];
    for (int column = 0; column < size; column++) {
      double pivot = covariance[column][column] - Vectors.dot(roots[column], roots[column]);
      double[] known = roots[column].clone();
      for (int row = column;
          row < size && pivot > Normals.SINGULAR * covariance[column][column];
          row++) {
        roots[row][column] =
            (covariance[row][column] - Vectors.dot(known, roots[row])) / sqrt(pivot);
      }
    }
    return Arrays.stream(roots).map(row -> new Errors(sources, row)).toList();
  }

  int size() {
    return sources.length;
  }

  Source source(int term) {
    return sources[term];
  }

  double factor(int term) {
    return factors[term];
  }

  public Errors times(double factor) {
    double[] scaled = new double[size()];
    Vectors.add(scaled, factor, factors);
    return new Errors(sources, scaled);
  }

  public Errors plus(Errors other, double factor) {
    return factor == 0 || other.size() == 0
        ? this
        : new Builder(size() + other.size()).add(this, 1).add(other, factor).build();
  }

  public double variance() {
    return variance(kind -> kind != Source.Kind.PENDING);
  }

  public double variance(Predicate<Source.Kind> wanted) {
    double sum = 0;
    for (int i = 0; i < size(); i++) {
      sum += wanted.test(sources[i].kind()) ? factors[i] * factors[i] : 0;
    }
    return sum;
  }

  public double sigma() {
    return sqrt(variance());
  }

  /** The variance from each kind of source that has a share. */
  public Map<Source.Kind, Double> shares() {
    Source.Kind[] kinds = Source.Kind.values();
    double[] sums = new double[kinds.length];
    for (int i = 0; i < size(); i++) {
      sums[sources[i].kind().ordinal()] += factors[i] * factors[i];
    }
    Map<Source.Kind, Double> shares = new EnumMap<>(Source.Kind.class);
    Stream.of(kinds)
        .filter(kind -> kind != Source.Kind.PENDING && sums[kind.ordinal()] > 0)
        .forEach(kind -> shares.put(kind, sums[kind.ordinal()]));
    return shares;
  }

  /** The kind of source with the largest share. */
  public Optional<Source.Kind> largest() {
    return shares().entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }

  public double covariance(Errors other) {
    if (sources == other.sources) {
      return Vectors.dot(factors, other.factors);
    }
    Builder own =
        new Builder(Math.min(size(), other.size())).add(size() < other.size() ? this : other, 1);
    Errors longer = size() < other.size() ? other : this;
    double sum = 0;
    for (int i = 0; i < longer.size(); i++) {
      sum += longer.factors[i] * own.factor(longer.sources[i]);
    }
    return sum;
  }

  /** The same shares in little memory, for a result whose covariance with others is not needed. */
  public Errors summary(String owner) {
    var summary = new Builder();
    for (int i = 0; i < size(); i++) {
      if (sources[i].kind() == Source.Kind.PENDING) {
        summary.add(sources[i], factors[i]);
      }
    }
    shares()
        .forEach(
            (kind, variance) ->
                summary.add(Source.of(kind, "summary of " + owner), sqrt(variance)));
    return summary.build();
  }

  /** With the errors that pending sources stand for, as far as they are known. */
  public Errors resolve(Map<Source, Errors> known) {
    int first = 0;
    while (first < size()
        && !(sources[first].kind() == Source.Kind.PENDING && known.containsKey(sources[first]))) {
      first++;
    }
    if (first == size()) {
      return this;
    }
    double own = variance();
    var resolved = new Builder(size() + 8);
    for (int i = 0; i < size(); i++) {
      Errors actual = sources[i].kind() == Source.Kind.PENDING ? known.get(sources[i]) : null;
      if (actual == null) {
        resolved.add(sources[i], factors[i]);
      } else {
        boolean slight = factors[i] * factors[i] * actual.variance() < SLIGHT * own;
        resolved.add(slight ? actual.summary(sources[i].owner()) : actual, factors[i]);
      }
    }
    return resolved.build();
  }

  /** For a result that is held in its own making: e = r + s e has the solution r / (1 − s). */
  public Errors solveFor(Source itself) {
    int term = Arrays.asList(sources).indexOf(itself);
    return term < 0 ? this : resolve(Map.of(itself, NONE)).times(1 / (1 - factors[term]));
  }

  /** The covariances of many results, as the rows of a lower triangle. */
  public static double[][] covariances(List<Errors> all) {
    record Term(int result, double factor) {}
    Map<Source, List<Term>> bySource = new LinkedHashMap<>();
    double[][] lower = new double[all.size()][];
    for (int result = 0; result < lower.length; result++) {
      lower[result] = new double[result + 1];
      Errors own = all.get(result);
      for (int i = 0; i < own.size(); i++) {
        if (own.sources[i].kind() != Source.Kind.PENDING) {
          List<Term> sharing = bySource.computeIfAbsent(own.sources[i], any -> new ArrayList<>());
          sharing.add(new Term(result, own.factors[i]));
          for (Term other : sharing) {
            lower[result][other.result()] += own.factors[i] * other.factor();
          }
        }
      }
    }
    return lower;
  }
}
