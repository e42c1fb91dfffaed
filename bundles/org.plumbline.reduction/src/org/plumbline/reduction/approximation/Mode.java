package org.plumbline.reduction.approximation;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.method.Angles;

/**
 * The value on which most of some angles agree: the one of them that is likeliest under Cauchy
 * distributions.
 */
public final class Mode {
  /** The work grows with the square of their number, and so many outvote a few gross errors. */
  private static final int MOST = 15;

  /** An angle with its standard deviation. */
  public record Vote(double value, double sigma) {}

  private Mode() {}

  /** The order of the votes changes nothing. There must be one at least. */
  public static double of(List<Vote> all) {
    List<Vote> votes =
        spread(
            all.stream()
                .sorted(Comparator.comparingDouble(Vote::value).thenComparingDouble(Vote::sigma))
                .toList(),
            MOST);
    return votes.stream()
        .min(
            Comparator.comparingDouble(
                candidate ->
                    votes.stream()
                        .mapToDouble(
                            other ->
                                Math.log1p(
                                    Math.pow(
                                        Angles.signed(candidate.value() - other.value())
                                            / other.sigma(),
                                        2)))
                        .sum()))
        .orElseThrow()
        .value();
  }

  /** At most so many items, evenly spread over a list. */
  public static <T> List<T> spread(List<T> all, int most) {
    return all.size() <= most
        ? all
        : IntStream.range(0, most)
            .mapToObj(i -> all.get((2 * i + 1) * all.size() / (2 * most)))
            .toList();
  }
}
