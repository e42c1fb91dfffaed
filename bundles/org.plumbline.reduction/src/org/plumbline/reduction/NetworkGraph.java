package org.plumbline.reduction;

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
import org.plumbline.astro.time.Days;
import org.plumbline.reduction.result.NetworkResult;
import org.plumbline.reduction.snapshot.StationInput;

/**
 * The shape of the longitude network: its connected parts, rough longitudes and loops. In seconds.
 */
final class NetworkGraph {
  private final List<StationInput> stations;
  private final Map<Integer, List<Tie>> touching = new TreeMap<>();
  private final Map<Integer, Double> rough = new HashMap<>();
  private final Map<Integer, Integer> parents = new LinkedHashMap<>();
  private final List<List<Integer>> floating = new ArrayList<>();

  NetworkGraph(List<StationInput> stations, List<Tie> ties) {
    this.stations = stations;
    ties.forEach(
        tie ->
            tie.link().stream()
                .filter(end -> end >= 0)
                .forEach(end -> touching.computeIfAbsent(end, any -> new ArrayList<>()).add(tie)));
    spread(
        touching.keySet().stream()
            .filter(station -> stations.get(station).fixed())
            .collect(Collectors.toMap(station -> station, this::given, (a, b) -> a, TreeMap::new)));
    ties.stream()
        .filter(tie -> tie.from() < 0)
        .forEach(tie -> spread(Map.of(tie.to(), tie.seconds())));
    for (int station : touching.keySet()) {
      if (!rough.containsKey(station)) {
        floating.add(spread(Map.of(station, 0.0)));
      }
    }
  }

  /** The book's longitude, or NaN. */
  double given(int station) {
    return stations.get(station).longitude() / SECOND;
  }

  static double wrap(double seconds) {
    return Math.IEEEremainder(seconds, Days.SECONDS);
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
        int other = tie.from() == station ? tie.to() : tie.from();
        if (other >= 0
            && rough.putIfAbsent(
                    other, rough.get(station) + (other == tie.to() ? 1 : -1) * tie.seconds())
                == null) {
          parents.put(other, station);
          reached.add(other);
        }
      }
    }
    return reached;
  }

  /** In the book's order. */
  Set<Integer> stations() {
    return touching.keySet();
  }

  /** Zero for UTC's own meridian, the station −1. */
  double rough(int station) {
    return station < 0 ? 0 : rough.get(station);
  }

  /** The parts without a fixed station and without a longitude from UTC. */
  List<List<Integer>> floating() {
    return floating;
  }

  /**
   * One loop for each link outside the spanning tree.
   *
   * @param excess for each link, its mean observed value less the adjusted one, second minus first
   */
  List<NetworkResult.Loop> loops(Map<List<Integer>, Double> excess) {
    var loops = new ArrayList<NetworkResult.Loop>();
    excess
        .keySet()
        .forEach(
            link -> {
              if (!link.get(0).equals(parents.get(link.get(1)))
                  && !link.get(1).equals(parents.get(link.get(0)))) {
                var path = new ArrayList<>(toRoot(link.get(0)));
                var back = new ArrayList<>(toRoot(link.get(1)));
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
                  int a = path.get(i - 1);
                  int b = path.get(i);
                  misclosure += a < b ? excess.get(List.of(a, b)) : -excess.get(List.of(b, a));
                }
                loops.add(
                    new NetworkResult.Loop(
                        path.stream().map(station -> stations.get(station).name()).toList(),
                        misclosure));
              }
            });
    return loops;
  }

  private List<Integer> toRoot(int station) {
    return Stream.iterate(station, next -> next >= 0, parents::get).toList();
  }
}
