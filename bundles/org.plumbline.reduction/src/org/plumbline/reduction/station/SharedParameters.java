package org.plumbline.reduction.station;

import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.plumbline.method.Parameter;
import org.plumbline.reduction.adjust.Errors;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.adjust.Normals;
import org.plumbline.reduction.adjust.Source;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.night.Evidence;
import org.plumbline.reduction.night.NightAdjustment;
import org.plumbline.reduction.night.SharedParameter;

/** Adjusts the parameters that belong to an instrument or an observer over all their nights. */
public final class SharedParameters {
  /** The conditions are nearly linear in them, so only the nights' weights take a few rounds. */
  private static final int MOST_ROUNDS = 10;

  private record Name(Parameter.Scope scope, String owner, String key) {
    static Name of(Parameter parameter, NightInput night) {
      return new Name(
          parameter.scope(), SharedParameter.owner(parameter.scope(), night), parameter.name());
    }
  }

  private final List<NightAdjustment> nights;
  private final Predicate<NightInput> counts;
  private final List<Name> names = new ArrayList<>();
  private final List<Parameter> parameters = new ArrayList<>();
  private List<SharedParameter> values;

  /** A parameter that only one night has is left to that night. */
  public SharedParameters(List<NightAdjustment> nights, Predicate<NightInput> counts) {
    this.nights = nights;
    this.counts = counts;
    Map<Name, List<Double>> found = new LinkedHashMap<>();
    Map<Name, Parameter> declared = new HashMap<>();
    for (NightAdjustment night : nights) {
      Evidence evidence = night.evidence();
      for (int i = 0; i < evidence.values().length; i++) {
        Name name = Name.of(evidence.parameters().get(i), night.night());
        found.computeIfAbsent(name, any -> new ArrayList<>()).add(evidence.values()[i]);
        declared.putIfAbsent(name, evidence.parameters().get(i));
      }
    }
    found.values().removeIf(own -> own.size() < 2);
    found
        .keySet()
        .forEach(
            name -> {
              names.add(name);
              parameters.add(declared.get(name));
            });
    values =
        IntStream.range(0, names.size())
            .mapToObj(i -> shared(i, median(found.get(names.get(i))), Errors.NONE, false))
            .toList();
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }

  private SharedParameter shared(int index, double value, Errors errors, boolean determined) {
    Name name = names.get(index);
    return new SharedParameter(
        name.scope(),
        name.owner(),
        Estimate.of(name.key(), parameters.get(index).unit(), value, errors),
        determined);
  }

  /** Brings the nights and the parameters to agreement, and says whether any night changed. */
  public boolean settle(double tolerance) {
    boolean changed =
        hold(nights.stream().filter(night -> !night.holdsAll(values)).toList(), tolerance);
    for (int round = 0; round < MOST_ROUNDS && !names.isEmpty(); round++) {
      solve();
      if (!hold(nights, tolerance)) {
        break;
      }
      changed = true;
    }
    return changed;
  }

  private boolean hold(List<NightAdjustment> chosen, double tolerance) {
    return StationIteration.changes(chosen, night -> night.hold(values, tolerance)) > 0;
  }

  /** The unknowns are the departures from the method's own starting values. */
  private void solve() {
    var normals = new Normals(names.size());
    double[] noise = new double[names.size()];
    nights.stream()
        .filter(night -> counts.test(night.night()))
        .forEach(night -> add(night, normals, noise));
    for (int i = 0; i < noise.length; i++) {
      double test = normals.get(i, noise.length) / sqrt(normals.get(i, i));
      normals.sweep(i, Math.max(noise[i], SharedParameter.leastWeight(parameters.get(i), test)));
    }
    double[][] covariance =
        IntStream.range(0, noise.length)
            .mapToObj(
                i ->
                    IntStream.range(0, noise.length)
                        .mapToDouble(j -> normals.covariance(i, j))
                        .toArray())
            .toArray(double[][]::new);
    List<Errors> errors = Errors.withCovariance(Source.Kind.SHARED, "", covariance);
    values =
        IntStream.range(0, noise.length)
            .mapToObj(
                i ->
                    shared(
                        i,
                        parameters.get(i).value()
                            + (normals.isSwept(i) ? normals.get(i, noise.length) : 0),
                        errors.get(i),
                        normals.isSwept(i)))
            .toList();
  }

  private void add(NightAdjustment night, Normals normals, double[] noise) {
    Evidence evidence = night.evidence();
    int[] indices =
        evidence.parameters().stream()
            .mapToInt(parameter -> names.indexOf(Name.of(parameter, night.night())))
            .toArray();
    for (int i = 0; i < indices.length; i++) {
      if (indices[i] < 0) {
        continue;
      }
      noise[indices[i]] += evidence.noise()[i];
      normals.add(indices[i], noise.length, evidence.normals().get(i, indices.length));
      for (int j = 0; j < indices.length; j++) {
        if (indices[j] >= 0) {
          double weight = evidence.normals().get(i, j);
          normals.add(indices[i], indices[j], weight);
          normals.add(
              indices[i],
              noise.length,
              weight * (evidence.values()[j] - parameters.get(indices[j]).value()));
        }
      }
    }
  }

  public List<SharedParameter> values() {
    return values;
  }
}
