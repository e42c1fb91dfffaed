package org.plumbline.planning;

import static org.plumbline.method.Angles.DEGREE;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.astro.store.SkyData;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.method.Angles;
import org.plumbline.method.Parameter;
import org.plumbline.reduction.input.KnownGeoid;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.input.Stars;
import org.plumbline.reduction.input.StationInput;

/** Observes a programme from a true position, with random errors. */
public final class Simulator {
  /** Takes what is simulated. */
  public interface Output {
    /** A station with its planned nights; only the original one has the programme's place. */
    void station(StationInput start, StationInput truth, List<NightInput> nights, boolean original);

    /** The true value of a constant, which an observer would know. It may come from any thread. */
    void constant(Parameter constant);

    /** Its rows and it keep the references of the planned ones. */
    void night(NightInput observed);
  }

  private static final double STATION_STEP = 0.1 * DEGREE;

  /** Nights are made in batches, so that a million rows are not held twice. */
  private static final int BATCH = 64;

  private final Scenario scenario;
  private final Output output;
  private final List<SimulatedNight> nights = new ArrayList<>();

  private Simulator(Scenario scenario, Output output) {
    this.scenario = scenario;
    this.output = output;
  }

  /**
   * Simulates every night that has planned rows.
   *
   * @throws Refusal if there is none, or a planned set cannot be observed
   */
  public static void simulate(Snapshot programme, Scenario asked, SkyData data, Output output) {
    Scenario scenario = asked.under(programme.options());
    var simulator = new Simulator(scenario, output);
    for (StationInput station : programme.stations()) {
      List<NightInput> planned =
          programme.nights().stream()
              .filter(
                  night ->
                      night.station().equals(station.name())
                          && night.rows().stream()
                              .anyMatch(row -> row.state() == RowInput.State.PLANNED))
              .toList();
      if (!planned.isEmpty()) {
        simulator.add(station, planned);
      }
    }
    List<SimulatedNight> nights = simulator.nights;
    if (nights.isEmpty()) {
      throw new Refusal(
          FaultCode.NOTHING_PLANNED,
          "It has no planned rows. Make a programme with “plumbline plan”.");
    }
    var stars = new Stars(programme.stars(), data);
    for (int from = 0; from < nights.size(); from += BATCH) {
      nights.subList(from, Math.min(nights.size(), from + BATCH)).parallelStream()
          .map(night -> night.observe(scenario, stars, output::constant))
          .toList()
          .forEach(output::night);
    }
  }

  /** Adds the copies of a station, each with the repeats of its nights. */
  private void add(StationInput station, List<NightInput> planned) {
    boolean first = nights.isEmpty();
    double latitude =
        first && !Double.isNaN(scenario.latitude()) ? scenario.latitude() : station.latitude();
    double longitude =
        first && !Double.isNaN(scenario.longitude()) ? scenario.longitude() : station.longitude();
    for (int copy = 0; copy < scenario.stations(); copy++) {
      String suffix = scenario.stations() == 1 ? "" : "-" + (copy + 1);
      var truth =
          new StationInput(
              station.source(),
              station.name() + suffix,
              latitude,
              Angles.signed(longitude + copy * STATION_STEP),
              station.height(),
              Double.NaN,
              Double.NaN,
              Double.NaN,
              KnownGeoid.NONE,
              false,
              false);
      output.station(
          station.at(station.latitude(), station.longitude() + copy * STATION_STEP),
          truth,
          planned,
          copy == 0);
      for (NightInput night : planned) {
        for (int i = 0; i < scenario.nights(); i++) {
          String name = night.name() + suffix + (scenario.nights() == 1 ? "" : "." + (i + 1));
          nights.add(
              new SimulatedNight(
                  night,
                  station.longitude(),
                  truth,
                  night.day() + copy * scenario.nights() + i,
                  name,
                  NoisyReadings.mix(scenario.seed(), nights.size() + 1)));
        }
      }
    }
  }
}
