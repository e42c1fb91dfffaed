package org.plumbline.reduction.stochastic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.reduction.solver.Adjustment;
import org.plumbline.reduction.solver.Model;
import org.plumbline.reduction.solver.Normals;
import org.plumbline.reduction.solver.Terms;

/**
 * Which of the parameters that the book leaves blank are determined by the observations. Such a
 * parameter loses its pseudo-observation; the others keep theirs, whose error reaches the results.
 */
public final class Estimability {
  /**
   * A parameter with its pseudo-observation.
   *
   * @param limit the largest standard deviation with which it is estimated
   */
  public record Candidate(int observation, double limit) {}

  private Estimability() {}

  /**
   * The pseudo-observations that are not needed. Where parameters compete, the earlier one is
   * estimated.
   */
  public static List<Integer> needless(Adjustment adjustment, List<Candidate> all) {
    Model model = adjustment.model();
    List<Candidate> candidates =
        all.stream().filter(one -> adjustment.weight(one.observation()) > 0).toList();
    List<Terms> roots =
        candidates.stream()
            .map(one -> adjustment.rootOfColumn(Terms.of(one.observation())))
            .toList();
    int size = roots.size();
    var covariance = new Normals(size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        covariance.add(i, j, roots.get(i).dot(roots.get(j)));
      }
    }
    IntStream.range(0, size).forEach(i -> covariance.sweep(i, 0));
    // The inverse of their covariance, less their own weights, is what the observations contribute.
    var observed = new Normals(size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        observed.add(
            i,
            j,
            covariance.covariance(i, j)
                - (i == j ? adjustment.weight(candidates.get(i).observation()) : 0));
      }
    }
    var needless = new ArrayList<Integer>();
    for (int i = 0; i < size; i++) {
      Candidate one = candidates.get(i);
      if (observed.sweep(i, Math.pow(model.sigma(one.observation()) / one.limit(), 2))) {
        needless.add(one.observation());
      }
    }
    return needless;
  }
}
