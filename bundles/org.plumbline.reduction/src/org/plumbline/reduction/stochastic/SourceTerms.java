package org.plumbline.reduction.stochastic;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A linear function of sources, in which each stands once. */
final class SourceTerms {
  private static final int KINDS = Source.Kind.values().length;

  final Source[] sources;
  final double[] factors;
  private volatile SourceIndex index;

  /** The products with other functions that many results share. */
  private volatile Map<SourceTerms, double[]> remembered;

  SourceTerms(Source[] sources, double[] factors) {
    this.sources = sources;
    this.factors = factors;
  }

  /**
   * The covariance with another function, for each kind of source; the same with a priori variances
   * follows.
   */
  double[] products(SourceTerms other) {
    if (other.sources.length < sources.length) {
      return other.products(this);
    }
    double[] sums = new double[2 * KINDS];
    SourceIndex lookUp = sources == other.sources || sources.length == 0 ? null : other.index();
    for (int i = 0; i < sources.length; i++) {
      int match = lookUp == null ? i : lookUp.find(sources[i]);
      double product = match < 0 ? 0 : factors[i] * other.factors[match];
      sums[sources[i].kind().ordinal()] += product;
      sums[KINDS + sources[i].kind().ordinal()] += product / sources[i].varianceFactor();
    }
    return sums;
  }

  double[] rememberedProducts(SourceTerms other) {
    if (remembered == null) {
      remembered = new ConcurrentHashMap<>();
    }
    return remembered.computeIfAbsent(other, this::products);
  }

  private SourceIndex index() {
    if (index == null) {
      var made = new SourceIndex();
      Arrays.stream(sources).forEach(made::add);
      index = made;
    }
    return index;
  }
}
