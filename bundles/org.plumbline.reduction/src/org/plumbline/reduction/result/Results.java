package org.plumbline.reduction.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hipparchus.util.RyuDouble;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.notation.Print;
import org.plumbline.method.Unit;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.input.Stars;
import org.plumbline.reduction.testing.Decision;

/**
 * All results of a campaign.
 *
 * @param parameters of instruments and observers that have several nights
 * @param nightErrors by quantity, the standard deviation on the sky that is common to a night
 * @param geoid empty unless the book gives a geoid height
 * @param decisions the decision log: what failed its test, and what was done about it
 * @param faults the one list that every output shows: of the book's cells, then of the reduction
 */
public record Results(
    Snapshot snapshot,
    Stars stars,
    List<StationResult> stations,
    List<NightResult> nights,
    NetworkResult network,
    List<SharedParameter> parameters,
    Map<String, Double> nightErrors,
    Optional<Surface> geoid,
    List<Decision> decisions,
    List<Fault> faults) {
  /** A line of the results table. */
  public record Line(String scope, String id, Estimate estimate) {
    /** At full precision. */
    public List<String> cells() {
      Unit unit = estimate.unit();
      return List.of(
          scope,
          id,
          estimate.quantity(),
          exact(estimate.value() / unit.size()),
          exact(estimate.sigma() / unit.size()),
          unit.symbol());
    }
  }

  public static final List<String> HEADER =
      List.of("scope", "id", "quantity", "value", "sigma", "unit");

  /** A geoid through the stations, which another bundle computes from these results. */
  public interface Surface {
    /** With their geoid heights. */
    List<StationResult> stations();

    List<Fault> faults();
  }

  /** With the decisions as they were explained, and with further faults. */
  public Results with(List<Decision> explained, List<Fault> more) {
    return new Results(
        snapshot,
        stars,
        stations,
        nights,
        network,
        parameters,
        nightErrors,
        geoid,
        explained,
        Stream.concat(faults.stream(), more.stream()).toList());
  }

  public Results with(List<Fault> more) {
    return with(decisions, more);
  }

  /** The station of a night that was solved. */
  public StationResult stationOf(NightResult night) {
    return station(night.input().station());
  }

  public StationResult station(String name) {
    return stations.stream()
        .filter(station -> station.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  public Stream<SetResult> sets() {
    return nights.stream().flatMap(night -> night.sets().stream());
  }

  /** The star and Earth-orientation data used. */
  public List<String> sources() {
    return nights.stream()
        .flatMap(night -> night.review().sources().stream())
        .distinct()
        .sorted()
        .toList();
  }

  public List<Line> lines() {
    var lines = new ArrayList<Line>();
    nights.parallelStream().map(Results::lines).toList().forEach(lines::addAll);
    for (StationResult station : stations) {
      station
          .estimates()
          .forEach(
              estimate ->
                  lines.add(
                      estimate.mark().isEmpty()
                          ? new Line("station", station.name(), estimate)
                          : new Line("mark", station.name() + "/" + estimate.mark(), estimate)));
    }
    network.links().forEach(link -> add(lines, "link", link.id(), link.estimates()));
    network
        .personalEquations()
        .forEach((observer, estimate) -> lines.add(new Line("observer", observer, estimate)));
    parameters.stream()
        .forEach(
            parameter ->
                lines.add(
                    new Line(
                        parameter.scope().name().toLowerCase(Locale.ROOT),
                        parameter.owner(),
                        parameter.estimate())));
    return lines;
  }

  private static List<Line> lines(NightResult night) {
    var lines = new ArrayList<Line>();
    for (SetResult set : night.sets()) {
      String id = set.id();
      add(lines, "set", id, set.estimates());
      set.parameters().forEach(parameter -> lines.add(new Line("set", id, parameter)));
    }
    add(lines, "night", night.input().name(), night.estimates());
    return lines;
  }

  /** Where a set or night has several marks, the id of each azimuth ends in its mark. */
  private static void add(List<Line> lines, String scope, String id, List<Estimate> estimates) {
    boolean several = estimates.stream().filter(estimate -> !estimate.mark().isEmpty()).count() > 1;
    estimates.forEach(
        estimate ->
            lines.add(
                new Line(
                    scope,
                    several && !estimate.mark().isEmpty() ? id + "/" + estimate.mark() : id,
                    estimate)));
  }

  /** The rows of the results table, at full precision. */
  public Stream<List<String>> table() {
    return lines().parallelStream().map(Line::cells).toList().stream();
  }

  /**
   * As {@link Print#exact}, by the Ryū algorithm, which is several times as fast as Java 17's own.
   */
  private static String exact(double value) {
    String digits = Double.isFinite(value) ? RyuDouble.doubleToString(value, -30, 30) : "";
    return digits.isEmpty() || digits.endsWith("0") || digits.contains("E")
        ? Print.exact(value)
        : digits;
  }

  /** The stars that each catalogue gave, sorted. */
  public SortedMap<String, SortedSet<String>> starsByCatalogue() {
    var found = new TreeMap<String, SortedSet<String>>();
    nights.forEach(
        night ->
            night
                .catalogues()
                .forEach(
                    (star, catalogue) ->
                        found.computeIfAbsent(catalogue, any -> new TreeSet<>()).add(star)));
    return found;
  }

  /** With a geoid, its heights and its faults. */
  public Results with(Surface found) {
    return new Results(
        snapshot,
        stars,
        found.stations(),
        nights,
        network,
        parameters,
        nightErrors,
        Optional.of(found),
        decisions,
        Stream.concat(
                faults.stream()
                    .filter(fault -> geoid.isEmpty() || !geoid.get().faults().contains(fault)),
                found.faults().stream())
            .toList());
  }
}
