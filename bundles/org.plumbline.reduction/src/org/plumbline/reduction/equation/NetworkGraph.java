package org.plumbline.reduction.equation;

import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.reduction.input.StationInput;

/** The shape of the longitude network: its connected parts, rough longitudes and loops. */
public final class NetworkGraph {
  private final List<StationInput> stations;
  private final Map<Integer, List<Tie>> touching = new TreeMap<>();
  private final Map<Integer, Double> rough = new HashMap<>();
  private final Map<Integer, Integer> parents = new LinkedHashMap<>();
  private final List<List<Integer>> floating = new ArrayList<>();

  NetworkGraph(List<StationInput> stations, List<Tie> ties) {
    this.stations = stations;
    ties.forEach(
        tie ->
            tie.stations()
                .forEach(end -> touching.computeIfAbsent(end, any -> new ArrayList<>()).add(tie)));
    spread(
        touching.keySet().stream()
            .filter(station -> stations.get(station).fixed())
            .collect(Collectors.toMap(station -> station, this::given, (a, b) -> a, TreeMap::new)));
    ties.stream()
        .filter(tie -> tie.from().station() == Tie.GREENWICH)
        .forEach(tie -> spread(Map.of(tie.to().station(), tie.value())));
    for (int station : touching.keySet()) {
      if (!rough.containsKey(station)) {
        floating.add(spread(Map.of(station, 0.0)));
      }
    }
  }

  /** The book's longitude, or NaN. */
  public double given(int station) {
    return stations.get(station).longitude();
  }

  /** Whether it has both ends of a tie, in one part or each tied to Greenwich. */
  boolean spans(Tie tie) {
    return tie.stations().allMatch(rough::containsKey)
        && floating.stream()
            .allMatch(
                part -> part.contains(tie.from().station()) == part.contains(tie.to().station()));
  }

  /** Walks out from some stations, and returns all that were reached for the first time. */
  private List<Integer> spread(Map<Integer, Double> roots) {
    var reached = new ArrayList<Integer>();
    roots.forEach(
        (root, longitude) -> {
          if (rough.putIfAbsent(root, longitude) == null) {
            parents.put(root, -1);
            reached.add(root);
          }
        });
    for (int i = 0; i < reached.size(); i++) {
      int station = reached.get(i);
      for (Tie tie : touching.get(station)) {
        int other = tie.from().station() == station ? tie.to().station() : tie.from().station();
        if (other != Tie.GREENWICH
            && rough.putIfAbsent(
                    other,
                    rough.get(station) + (other == tie.to().station() ? 1 : -1) * tie.value())
                == null) {
          parents.put(other, station);
          reached.add(other);
        }
      }
    }
    return reached;
  }

  /** In the book's order. */
  public Set<Integer> stations() {
    return touching.keySet();
  }

  public double rough(int station) {
    return station == Tie.GREENWICH ? 0 : rough.get(station);
  }

  /** The parts without a fixed station and without a longitude from UTC. */
  public List<List<Integer>> floating() {
    return floating;
  }

  /**
   * One loop for each link outside the spanning tree.
   *
   * @param excess for each link, its mean observed value less the adjusted one, second minus first
   */
  public List<Loop> loops(Map<Link, Double> excess) {
    return excess.keySet().stream()
        .filter(
            link ->
                parents.get(link.second()) != link.first()
                    && parents.get(link.first()) != link.second())
        .map(link -> loop(link, excess))
        .toList();
  }

  private Loop loop(Link link, Map<Link, Double> excess) {
    var path = new ArrayList<>(toRoot(link.first()));
    var back = new ArrayList<>(toRoot(link.second()));
    while (path.size() > 1
        && back.size() > 1
        && path.get(path.size() - 2).equals(back.get(back.size() - 2))) {
      path.remove(path.size() - 1);
      back.remove(back.size() - 1);
    }
    Collections.reverse(path);
    path.addAll(back);
    double misclosure = 0;
    for (int i = 1; i < path.size(); i++) {
      misclosure +=
          Integer.signum(path.get(i) - path.get(i - 1))
              * excess.get(Link.of(path.get(i - 1), path.get(i)));
    }
    return new Loop(
        path.stream().map(station -> stations.get(station).name()).toList(), misclosure / SECOND);
  }

  private List<Integer> toRoot(int station) {
    return Stream.iterate(station, next -> next >= 0, parents::get).toList();
  }

  String name(Link link) {
    return stations.get(link.first()).name() + "/" + stations.get(link.second()).name();
  }
}
