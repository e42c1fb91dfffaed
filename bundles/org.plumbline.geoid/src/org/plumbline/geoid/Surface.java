package org.plumbline.geoid;

import static java.lang.Math.hypot;
import static java.lang.Math.sqrt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.plumbline.reduction.solver.Vectors;

/** The geoid that some observations give: the mean of a collocation for each likely covariance. */
public final class Surface {
  private final Observed observed;
  private final Layout layout;
  private final List<Collocation> members;

  /** The effects, by the likeliest covariance, of independent errors that stay in the data. */
  private final List<Collocation.Solution> effects;

  /** The length is in metres, or NaN if the data are to choose it. One of them is a deflection. */
  Surface(List<Datum> data, double length) {
    this(Observed.of(data), layout -> KernelSearch.of(data, layout, length));
  }

  private Surface(Observed observed, Function<Layout, List<Kernel>> kernels) {
    this.observed = observed;
    layout = Layout.of(observed.deflected());
    Map<Kernel, Collocation> made = new HashMap<>();
    members =
        kernels.apply(layout).stream()
            .map(kernel -> made.computeIfAbsent(kernel, any -> new Collocation(observed, kernel)))
            .toList();
    effects = List.of();
  }

  private Surface(Surface plain, List<double[]> errors) {
    observed = plain.observed;
    layout = plain.layout;
    members = plain.members;
    effects = errors.stream().map(members.get(0)::solve).toList();
  }

  /** The surface with the same covariances through other observations. */
  Surface through(List<Datum> data) {
    return data.equals(data()) ? this : new Surface(Observed.of(data), any -> kernels());
  }

  /** The same surface, whose standard deviations include the effects of errors in its data. */
  Surface including(List<double[]> errors) {
    return new Surface(this, errors);
  }

  List<Kernel> kernels() {
    return members.stream().map(Collocation::kernel).toList();
  }

  /** One collocation of its observations, with the mean of some covariances. */
  Collocation withMeanOf(List<Kernel> kernels) {
    return kernels.equals(List.of(kernel())) ? members.get(0) : new Collocation(observed, kernels);
  }

  /** The likeliest. */
  public Kernel kernel() {
    return members.get(0).kernel();
  }

  /** Of the deflections. */
  public Layout layout() {
    return layout;
  }

  public List<Datum> data() {
    return observed.data();
  }

  /** About how many multiplications one mean error takes. */
  double costOfError() {
    return members.size() * data().size() * (data().size() / 2.0 + 30);
  }

  double value(Functional wanted) {
    return members.stream().mapToDouble(member -> member.value(wanted)).sum() / members.size();
  }

  /** It covers how the members differ, too. */
  double sigma(Functional wanted) {
    double mean = members.size() > 1 ? value(wanted) : 0;
    double[] changes = effects.isEmpty() ? new double[0] : members.get(0).values(wanted, effects);
    return sqrt(
        Vectors.dot(changes, changes)
            + members.stream()
                    .mapToDouble(
                        member ->
                            member.variance(wanted)
                                + (members.size() > 1
                                    ? Math.pow(member.value(wanted) - mean, 2)
                                    : 0))
                    .sum()
                / members.size());
  }

  /** For each of its observations, by the likeliest covariance. */
  List<Misfit> misfits() {
    return members.get(0).misfits();
  }

  /** Of an observation that it was made without. */
  Misfit misfit(Datum other) {
    return new Misfit(
        other,
        other.value() - value(other.functional()),
        hypot(sigma(other.functional()), other.errors().sigma()));
  }
}
