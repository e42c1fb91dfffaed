package org.plumbline.reduction.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The order in which unknowns are eliminated: by their stages, and within a network of stations by
 * the minimum degree rule (Tinney and Walker 1967), which keeps the factor sparse.
 */
final class EliminationOrder {
  private record Candidate(Stage stage, int degree, int unknown) {}

  private static final Comparator<Candidate> EARLIER_FIRST =
      Comparator.comparing(Candidate::stage)
          .thenComparingInt(Candidate::degree)
          .thenComparingInt(Candidate::unknown);

  private EliminationOrder() {}

  /** The unknowns, first to last. */
  static int[] of(Stage[] stages, Equations[] blocks) {
    if (Arrays.asList(stages).contains(Stage.COMMON)) {
      return byDegree(stages, blocks);
    }
    int[] order = new int[stages.length];
    int count = 0;
    for (Stage stage : Stage.values()) {
      for (int unknown = 0; unknown < stages.length; unknown++) {
        if (stages[unknown] == stage) {
          order[count++] = unknown;
        }
      }
    }
    return order;
  }

  private static int[] byDegree(Stage[] stages, Equations[] blocks) {
    List<Set<Integer>> neighbours =
        Stream.<Set<Integer>>generate(HashSet::new).limit(stages.length).toList();
    for (Equations block : blocks) {
      connect(
          neighbours,
          Arrays.stream(block.unknowns)
              .filter(unknown -> stages[unknown] != Stage.FIXED)
              .boxed()
              .toList());
    }
    var queue = new PriorityQueue<>(EARLIER_FIRST);
    IntConsumer offer =
        unknown ->
            queue.add(new Candidate(stages[unknown], neighbours.get(unknown).size(), unknown));
    IntStream.range(0, stages.length).forEach(offer);
    int[] order = new int[stages.length];
    var done = new BitSet();
    for (int count = 0; count < order.length; ) {
      Candidate next = queue.remove();
      Set<Integer> clique = neighbours.get(next.unknown());
      if (!done.get(next.unknown()) && next.degree() == clique.size()) {
        done.set(next.unknown());
        order[count++] = next.unknown();
        clique.remove(next.unknown());
        clique.forEach(other -> neighbours.get(other).remove(next.unknown()));
        connect(neighbours, clique);
        clique.forEach(offer::accept);
      }
    }
    return order;
  }

  private static void connect(List<Set<Integer>> neighbours, Collection<Integer> clique) {
    clique.forEach(unknown -> neighbours.get(unknown).addAll(clique));
  }
}
