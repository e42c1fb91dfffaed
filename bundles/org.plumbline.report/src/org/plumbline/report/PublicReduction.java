package org.plumbline.report;

import static org.plumbline.method.Angles.ARCSECOND;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.core.fault.RowReference;
import org.plumbline.method.exchange.CovarianceMatrix;
import org.plumbline.method.exchange.Message;
import org.plumbline.method.exchange.ReducedPointing;
import org.plumbline.method.exchange.Reduction;
import org.plumbline.method.exchange.Result;
import org.plumbline.reduction.result.Covariance;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.StationResult;

/** Results as the public API has them. */
public final class PublicReduction implements Reduction {
  private final Results reduced;
  private final Map<String, NightResult> nightsByName = new HashMap<>();

  public PublicReduction(Results reduced) {
    this.reduced = reduced;
    reduced.nights().forEach(night -> nightsByName.putIfAbsent(night.input().name(), night));
  }

  @Override
  public String title() {
    return reduced.snapshot().name();
  }

  @Override
  public List<Result> results() {
    return Lazy.map(reduced.lines(), PublicReduction::result);
  }

  private static Result result(Results.Line line) {
    Estimate estimate = line.estimate();
    double unit = estimate.unit().size();
    return new Result(
        line.scope(),
        line.id(),
        estimate.quantity(),
        estimate.value() / unit,
        estimate.sigma() / unit,
        estimate.unit().symbol());
  }

  /** A night's result is found without making the whole table. */
  @Override
  public Optional<Result> result(String scope, String id, String quantity) {
    return !scope.equals("night") || quantity.equals(Estimate.AZIMUTH)
        ? Reduction.super.result(scope, id, quantity)
        : night(id)
            .flatMap(
                night ->
                    night.estimates().stream()
                        .filter(estimate -> estimate.quantity().equals(quantity))
                        .findFirst())
            .map(estimate -> result(new Results.Line(scope, id, estimate)));
  }

  @Override
  public Optional<CovarianceMatrix> covariance(String scope, String id) {
    Optional<Covariance> found =
        switch (scope) {
          case "night" -> night(id).map(NightResult::covariance);
          case "station" ->
              reduced.stations().stream()
                  .filter(station -> station.name().equals(id))
                  .findFirst()
                  .map(StationResult::covariance);
          case "network" -> Optional.of(reduced.network().covariance());
          default -> Optional.empty();
        };
    return found.filter(covariance -> !covariance.names().isEmpty()).map(Lazy::matrix);
  }

  private Optional<NightResult> night(String name) {
    return Optional.ofNullable(nightsByName.get(name));
  }

  @Override
  public List<Message> messages() {
    return Lazy.map(
        reduced.faults(),
        fault ->
            new Message(
                fault.severity().word(), fault.code().word(), fault.location(), fault.text()));
  }

  @Override
  public List<String> nights() {
    return Lazy.map(reduced.nights(), night -> night.input().name());
  }

  @Override
  public List<ReducedPointing> pointings(String night) {
    return night(night).stream()
        .flatMap(found -> found.sets().stream())
        .flatMap(
            set ->
                set.pointings().stream()
                    .map(
                        pointing ->
                            new ReducedPointing(
                                set.id(),
                                set.method(),
                                pointing.target(),
                                pointing.seconds(),
                                pointing.row().values(),
                                pointing.residual() / ARCSECOND,
                                pointing.test(),
                                pointing.row().isUsed())))
        .toList();
  }

  /**
   * The row behind a set, night or station of the results table; else {@link RowReference#NONE}.
   */
  public RowReference source(String scope, String id) {
    Stream<RowReference> found =
        switch (scope) {
          case "set" ->
              reduced.sets().filter(set -> set.id().equals(id)).map(set -> set.input().source());
          case "night" -> night(id).stream().map(night -> night.input().source());
          case "station" ->
              reduced.stations().stream()
                  .filter(station -> station.name().equals(id))
                  .map(station -> station.input().source());
          default -> Stream.empty();
        };
    return found.findFirst().orElse(RowReference.NONE);
  }
}
