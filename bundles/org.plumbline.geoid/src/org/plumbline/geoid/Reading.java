package org.plumbline.geoid;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.testing.Family;

/** A way in which the book's columns of deflections may be meant. */
enum Reading {
  AS_WRITTEN(null, "", 1, 1),
  BOTH_REVERSED(Family.SCALE, "both have the other sign", -1, -1),
  ETA_REVERSED(Family.SCALE, "η has the other sign", 1, -1),
  XI_REVERSED(Family.SCALE, "ξ has the other sign", -1, 1),
  SWAPPED(Family.READING, "ξ and η have changed places", 1, 1);

  private final Family family;
  private final String words;
  private final Map<String, Integer> signs;

  Reading(Family family, String words, int xi, int eta) {
    this.family = family;
    this.words = words;
    signs = Map.of(Estimate.XI, xi, Estimate.ETA, eta, Estimate.GEOID_HEIGHT, 1);
  }

  /** Null for the book as it is written. */
  Family family() {
    return family;
  }

  String words() {
    return words;
  }

  /** The same observations in the same order, with the values that they have in this reading. */
  List<Datum> apply(List<Datum> data) {
    Map<Integer, List<Datum>> byStation =
        data.stream()
            .filter(datum -> !datum.isHeight())
            .collect(Collectors.groupingBy(Datum::station));
    return data.stream()
        .map(
            datum ->
                this == SWAPPED && !datum.isHeight()
                    ? swapped(datum, byStation.get(datum.station()))
                    : datum.with(signs.get(datum.quantity()) * datum.value()))
        .toList();
  }

  private static Datum swapped(Datum datum, List<Datum> components) {
    Datum other = components.get(components.size() - 1 - components.indexOf(datum));
    return datum.with(other.value(), other.errors());
  }
}
