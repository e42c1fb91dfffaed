package org.plumbline.diagnostics.rule;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Words;
import org.plumbline.reduction.equation.Ties;
import org.plumbline.reduction.input.ColumnNames;
import org.plumbline.reduction.result.NetworkResult;
import org.plumbline.reduction.result.Results;

/** What a longitude network cannot determine, and what is assumed in its place. */
final class NetworkLimits implements Rule<Results> {
  @Override
  public Stream<Fault> check(Results results) {
    NetworkResult network = results.network();
    Stream.Builder<Fault> faults = Stream.builder();
    if (results.snapshot().differences().stream().anyMatch(row -> Double.isNaN(row.sigma()))) {
      faults.add(
          Fault.note(
              FaultCode.WEIGHTS_RELATIVE,
              "A difference without sigma_s has an a priori standard deviation of 0.02 s for weight 1; the residuals refine that."));
    }
    if (network.personalEquations().containsKey(Ties.UNNAMED)) {
      faults.add(
          Fault.note(
              FaultCode.OBSERVER_ASSUMED,
              "No night names its observer, so all are taken to have one personal equation, which the nights at a fixed station give. Name the observers if there were several."));
    }
    network
        .links()
        .forEach(
            link ->
                link.oneWay()
                    .ifPresent(
                        first ->
                            faults.add(
                                Fault.warning(
                                        FaultCode.SIGNALS_ONE_WAY,
                                        "Signals between "
                                            + link.from()
                                            + " and "
                                            + link.to()
                                            + " go one way only, so their transmission time is taken as 0 and stays in the difference; on a telegraph line it is some 0.01 s. Add signals the other way.")
                                    .at(first))));
    if (!network.inseparable().isEmpty()) {
      faults.add(
          Fault.warning(
              FaultCode.OBSERVERS_INSEPARABLE,
              "The data cannot separate the personal equations of "
                  + Words.list(network.inseparable())
                  + " from the longitudes, so they stay in them; eye-and-ear observers differ by 0.1 s and more. Exchange the observers between stations."));
    }
    network.floating().forEach(part -> faults.add(floating(part, results)));
    return faults.build();
  }

  private static Fault floating(List<String> part, Results results) {
    NetworkResult network = results.network();
    boolean alone =
        network.floating().size() == 1
            && Set.copyOf(part).containsAll(network.longitudes().keySet());
    return Fault.warning(
            FaultCode.NETWORK_FREE,
            (alone
                    ? "The network of " + Words.list(part) + " is free: no station is fixed"
                    : "The stations "
                        + Words.list(part)
                        + " are not connected to the rest of the network, and none is fixed")
                + ". Their differences hold, but "
                + (network.longitudes().containsKey(part.get(0))
                    ? "their longitudes only keep the mean of the book's values, and give no η"
                    : "they have no longitudes")
                + ". Set longitude_fixed for one, or add a link.")
        .at(results.station(part.get(0)).input().source(), ColumnNames.LONGITUDE_FIXED);
  }
}
