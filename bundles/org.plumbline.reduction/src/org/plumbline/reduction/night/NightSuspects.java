package org.plumbline.reduction.night;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.plumbline.core.fault.RowReference;
import org.plumbline.reduction.adjust.Blunder;
import org.plumbline.reduction.adjust.ClockSlips;
import org.plumbline.reduction.adjust.Normals;
import org.plumbline.reduction.adjust.Snooping;
import org.plumbline.reduction.adjust.TestLevels;
import org.plumbline.reduction.adjust.Tested;
import org.plumbline.reduction.adjust.Variances;
import org.plumbline.reduction.adjust.Vectors;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.set.SetProblem;
import org.plumbline.reduction.set.SetResult;

/** The pointings and the sets of an adjusted night, as suspects of a blunder. */
final class NightSuspects implements Snooping.Suspects {
  /** A set is blamed only if it explains the residuals better than any one pointing of it. */
  private static final double SET_PREFERENCE = 0.99;

  /** A test of the whole set's result in one column, or else of one pointing. */
  private record Suspect(
      SetStatistics statistics, SetResult set, boolean wholeSet, int index, Tested tested) {
    /** Aᵀ P c, for the misclosures c that a blunder of 1 would cause. */
    double[] load() {
      if (!wholeSet) {
        return statistics.design().weighted(index);
      }
      Normals raw = statistics.fit().raw();
      return IntStream.range(0, raw.size())
          .mapToDouble(column -> -raw.get(index, column))
          .toArray();
    }

    /** cᵀ P c with another suspect of its set. */
    double weight(Suspect other) {
      if (wholeSet) {
        return -other.load()[index];
      }
      return other.wholeSet ? other.weight(this) : statistics.design().weight(index, other.index);
    }
  }

  private final List<Suspect> suspects = new ArrayList<>();

  void add(SetStatistics statistics, SetResult set) {
    for (int i = 0; i < statistics.design().count(); i++) {
      suspects.add(new Suspect(statistics, set, false, i, set.pointings().get(i)));
    }
    for (int goal : statistics.fit().goals()) {
      suspects.add(new Suspect(statistics, set, true, goal, statistics.offset(goal)));
    }
  }

  @Override
  public int count() {
    return suspects.size();
  }

  @Override
  public Tested tested(int index) {
    return suspects.get(index).tested();
  }

  @Override
  public double preference(int index) {
    return suspects.get(index).wholeSet() ? SET_PREFERENCE : 1;
  }

  @Override
  public double[] couplings(int index) {
    Suspect chosen = suspects.get(index);
    double[] load = chosen.load();
    double[] onNight = chosen.statistics().toNight(load);
    Map<SetStatistics, double[]> responses = new IdentityHashMap<>();
    double[] couplings = new double[count()];
    for (int i = 0; i < couplings.length; i++) {
      Suspect other = suspects.get(i);
      boolean together = other.statistics() == chosen.statistics();
      double[] response =
          responses.computeIfAbsent(
              other.statistics(), set -> set.response(onNight, together ? load : new double[0]));
      couplings[i] = (together ? chosen.weight(other) : 0) - Vectors.dot(response, other.load());
    }
    return couplings;
  }

  /** What fails its test, worst first; a set that fails in two results stands once. */
  List<Blunder> blunders(TestLevels levels) {
    Map<RowReference, Blunder> blunders = new LinkedHashMap<>();
    for (Snooping.Finding finding : Snooping.worstFirst(this, levels.critical() * spread())) {
      Blunder blunder = blunder(suspects.get(finding.index()), finding);
      blunders.putIfAbsent(blunder.source(), blunder);
    }
    return List.copyOf(blunders.values());
  }

  private double spread() {
    return Variances.spread(
        suspects.stream()
            .filter(suspect -> !suspect.wholeSet())
            .mapToDouble(suspect -> suspect.tested().test())
            .toArray());
  }

  private static Blunder blunder(Suspect suspect, Snooping.Finding finding) {
    if (!suspect.wholeSet()) {
      return Blunder.of(
          suspect.set().pointings().get(suspect.index()).row(), finding.size(), finding.sigma());
    }
    List<RowReference> rows = suspect.set().usedRows().map(RowInput::source).toList();
    String slip =
        suspect.index() == SetProblem.TIME
            ? ClockSlips.wholeSeconds(-finding.size(), finding.sigma())
            : "";
    return new Blunder(
        Blunder.Kind.SET,
        suspect.set().input().source(),
        rows,
        "the whole set",
        finding.size(),
        finding.sigma(),
        slip);
  }
}
