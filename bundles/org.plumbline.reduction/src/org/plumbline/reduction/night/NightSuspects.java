package org.plumbline.reduction.night;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.plumbline.core.fault.RowReference;
import org.plumbline.reduction.adjust.Blunder;
import org.plumbline.reduction.adjust.ClockSlips;
import org.plumbline.reduction.adjust.Normals;
import org.plumbline.reduction.adjust.Snooping;
import org.plumbline.reduction.adjust.Tested;
import org.plumbline.reduction.adjust.Vectors;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.set.SetProblem;
import org.plumbline.reduction.set.SetResult;

/** The pointings and the sets of an adjusted night, as suspects of a blunder. */
final class NightSuspects implements Snooping.Suspects {
  /** A set is blamed only if it explains the residuals better than any one pointing of it. */
  private static final double SET_PREFERENCE = 0.99;

  /** A test of the whole set's result in one column, or else of one pointing. */
  record Suspect(
      SetStatistics statistics, SetResult set, boolean wholeSet, int index, Tested tested) {
    RowReference source() {
      return wholeSet ? set.input().source() : set.pointings().get(index).row().source();
    }

    /** Aᵀ P c, for the misclosures c that a blunder of 1 would cause. */
    double[] load() {
      if (!wholeSet) {
        return statistics.design().weighted(index);
      }
      Normals raw = statistics.fit().raw();
      double[] load = new double[raw.size()];
      Arrays.setAll(load, column -> -raw.get(index, column));
      return load;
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
    double[] response = new double[0];
    double[] couplings = new double[count()];
    for (int i = 0; i < couplings.length; i++) {
      Suspect other = suspects.get(i);
      boolean together = other.statistics() == chosen.statistics();
      // The suspects of a set follow one another.
      if (i == 0 || other.statistics() != suspects.get(i - 1).statistics()) {
        response = other.statistics().response(onNight, together ? load : new double[0]);
      }
      couplings[i] = (together ? chosen.weight(other) : 0) - Vectors.dot(response, other.load());
    }
    return couplings;
  }

  Suspect get(int index) {
    return suspects.get(index);
  }

  /**
   * A finding as a blunder. Where its set as a whole is among its rivals, that is to blame.
   *
   * @param sigma of its size, by the variances found
   */
  Blunder blunder(Snooping.Finding finding, double sigma) {
    Snooping.Finding blamed =
        finding.candidates().stream()
            .filter(
                candidate ->
                    get(candidate.index()).wholeSet()
                        && get(candidate.index()).set() == get(finding.index()).set())
            .findFirst()
            .orElse(finding);
    Suspect suspect = get(blamed.index());
    double scaled = sigma * blamed.sigma() / finding.sigma();
    List<RowReference> rivals =
        finding.candidates().stream()
            .map(candidate -> get(candidate.index()))
            .filter(other -> suspect.wholeSet() ? other.set() != suspect.set() : other != suspect)
            .map(Suspect::source)
            .distinct()
            .toList();
    if (!suspect.wholeSet()) {
      return Blunder.of(suspect.set().pointings().get(suspect.index()).row(), blamed.size(), scaled)
          .withRivals(rivals);
    }
    List<RowReference> rows = suspect.set().usedRows().map(RowInput::source).toList();
    String slip =
        suspect.index() == SetProblem.TIME ? ClockSlips.wholeSeconds(-blamed.size(), scaled) : "";
    return new Blunder(
        Blunder.Kind.SET,
        suspect.source(),
        rows,
        "the whole set",
        blamed.size(),
        scaled,
        slip,
        rivals,
        false);
  }
}
