package org.plumbline.reduction.network;

import java.util.List;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Words;
import org.plumbline.method.Angles;
import org.plumbline.reduction.adjust.Terms;
import org.plumbline.reduction.input.ColumnNames;
import org.plumbline.reduction.input.StationInput;

/**
 * Stations that nothing ties to Greenwich. They keep the mean of the longitudes that the book
 * gives.
 *
 * @param mean of the unknown longitudes that define the datum
 * @param shift moves the rough longitudes onto the book's; NaN if it gives none
 */
record FloatingPart(List<Integer> stations, Terms mean, double shift) {
  static FloatingPart of(List<Integer> part, NetworkGraph graph, NetworkEquations unknowns) {
    List<Integer> known =
        part.stream().filter(station -> !Double.isNaN(graph.given(station))).toList();
    List<Integer> datum = known.isEmpty() ? part : known;
    double origin = graph.given(datum.get(0)) - graph.rough(datum.get(0));
    double shift = origin;
    Terms mean = Terms.NONE;
    for (int station : datum) {
      shift += Angles.signed(graph.given(station) - graph.rough(station) - origin) / datum.size();
      mean = mean.plus(unknowns.longitude(station), 1.0 / datum.size());
    }
    return new FloatingPart(part, mean, shift);
  }

  /** The part is alone if it is the whole network. */
  Fault warning(List<StationInput> all, boolean alone) {
    String names =
        Words.list(stations.stream().sorted().map(station -> all.get(station).name()).toList());
    return Fault.warning(
            FaultCode.NETWORK_FREE,
            (alone
                    ? "The network of " + names + " is free: no station is fixed"
                    : "The stations "
                        + names
                        + " are not connected to the rest of the network, and none is fixed")
                + ". Their differences hold, but "
                + (Double.isNaN(shift)
                    ? "they have no longitudes"
                    : "their longitudes only keep the mean of the book's values, and give no η")
                + ". Set longitude_fixed for one, or add a link.")
        .at(all.get(stations.get(0)).source(), ColumnNames.LONGITUDE_FIXED);
  }
}
