package org.plumbline.reduction.check;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.reduction.night.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.reduction.set.SetResult;

/** All rules, by what they look at. */
public final class Rules {
  private static final List<Rule<SetResult>> OF_SETS =
      List.of(new UnappliedColumn(), new MixedPlaces(), new BlankAmongReadings());
  private static final List<Rule<NightResult>> OF_NIGHTS =
      List.of(new LargeRate(), new UncheckedSets(), new RepeatedPointings());
  private static final List<Rule<StationResult>> OF_STATIONS =
      List.of(
          new LargeDeflection(),
          new LaplaceWithoutXi(),
          new MethodsDisagree(),
          new FarFromBook(),
          new AlikeMarks());

  private static final List<Rule<Results>> OF_CAMPAIGNS =
      List.of(
          new LargePersonalEquation(), new HeldDominates(), new ListedPlaces(), new GivenGeoid());

  private Rules() {}

  /** Takes a night, and the same night without its large blunders. */
  static List<Fault> ofNight(NightResult night, NightResult cleaned) {
    Stream<Fault> ofSets =
        night.sets().stream().filter(SetResult::isSolved).flatMap(set -> apply(OF_SETS, set));
    return Stream.of(ofSets, apply(OF_NIGHTS, night), new PoorFit().check(cleaned))
        .flatMap(faults -> faults)
        .toList();
  }

  public static List<Fault> ofCampaign(Results results) {
    return Stream.concat(
            results.stations().stream().flatMap(station -> apply(OF_STATIONS, station)),
            apply(OF_CAMPAIGNS, results))
        .toList();
  }

  private static <T> Stream<Fault> apply(List<Rule<T>> rules, T result) {
    return rules.stream().flatMap(rule -> rule.check(result));
  }
}
