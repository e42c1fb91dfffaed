package org.plumbline.report;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.plumbline.method.exchange.CovarianceMatrix;
import org.plumbline.reduction.result.Covariance;

/** Lists whose items are made when they are read, since a million of them would not fit. */
final class Lazy {
  private Lazy() {}

  private static <T> List<T> of(int size, IntFunction<T> item) {
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return item.apply(Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  static <S, T> List<T> map(List<S> source, Function<S, T> change) {
    return of(source.size(), index -> change.apply(source.get(index)));
  }

  static CovarianceMatrix matrix(Covariance covariance) {
    return new CovarianceMatrix(
        covariance.names(),
        of(
            covariance.names().size(),
            row -> Arrays.stream(covariance.rows().apply(row)).boxed().toList()));
  }
}
