package org.plumbline.diagnostics.rule;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.RowReference;
import org.plumbline.reduction.adjustment.NightVersion;
import org.plumbline.reduction.input.Stars;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.SetResult;
import org.plumbline.reduction.result.StationResult;

/** All rules, by what they look at. */
public final class Rules {
  private static final List<Rule<SetResult>> OF_SETS =
      List.of(new UnappliedColumn(), new MixedPlaces(), new BlankAmongReadings());
  private static final List<Rule<StationResult>> OF_STATIONS =
      List.of(
          new LargeDeflection(), new LaplaceWithoutXi(), new MethodsDisagree(), new AlikeMarks());
  private static final List<Rule<Results>> OF_CAMPAIGNS =
      List.of(
          new NetworkLimits(),
          new LargePersonalEquation(),
          new GivenDominates(),
          new ListedPlaces(),
          new GivenGeoid());

  private Rules() {}

  /** How a night is written down. */
  public static List<Fault> ofWriting(NightResult night, Stars stars) {
    StationInput station = night.review().state().station();
    boolean air =
        night.input().sets().stream()
            .anyMatch(set -> set.method() != null && set.method().usesRefraction());
    return Stream.of(
            CutTimes.check(night).stream(),
            RowPlaces.check(night, stars).stream(),
            PressureForHeight.check(night.input(), station).filter(any -> air).stream(),
            TemperatureForUnit.check(night.input(), station).filter(any -> air).stream(),
            SunsDay.check(night, new NightVersion(night.input(), night.review().surroundings()))
                .stream())
        .flatMap(faults -> faults)
        .toList();
  }

  /** A night's sets and rows. It is explained if a mistake in how it is written has been named. */
  public static List<Fault> ofNight(NightResult night, boolean explained) {
    return Stream.of(
            night.sets().stream().filter(SetResult::isSolved).flatMap(set -> apply(OF_SETS, set)),
            new RepeatedPointings().check(night),
            new WeakChecks(explained).check(night))
        .flatMap(faults -> faults)
        .toList();
  }

  /** What the campaign's adjustment makes of a night's parameters. */
  public static List<Fault> ofAssumptions(NightResult night) {
    return apply(List.of(new Assumptions(), new LargeRate()), night).toList();
  }

  /** The explained rows are those of the nights and stations at which a mistake has been named. */
  public static List<Fault> ofCampaign(Results results, Set<RowReference> explained) {
    return Stream.concat(
            results.stations().stream()
                .flatMap(
                    station ->
                        Stream.concat(
                            apply(OF_STATIONS, station),
                            new FarFromBook(explained).check(station))),
            apply(OF_CAMPAIGNS, results))
        .toList();
  }

  private static <T> Stream<Fault> apply(List<Rule<T>> rules, T result) {
    return rules.stream().flatMap(rule -> rule.check(result));
  }
}
