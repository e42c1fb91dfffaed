package org.plumbline.geoid;

import static java.lang.Math.hypot;
import static java.lang.Math.sqrt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The geoid that some observations give: the mean of a collocation for each likely covariance. */
public final class Surface {
  private final Observed observed;
  private final Layout layout;
  private final List<Collocation> members;

  /** The length is in metres, or NaN if the data are to choose it. One of them is a deflection. */
  Surface(List<Datum> data, double length) {
    observed = Observed.of(data);
    layout = Layout.of(observed.deflected());
    Map<Kernel, Collocation> made = new HashMap<>();
    members =
        KernelSearch.of(data, layout, length).stream()
            .map(kernel -> made.computeIfAbsent(kernel, any -> new Collocation(observed, kernel)))
            .toList();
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
    return sqrt(
        members.stream()
                .mapToDouble(
                    member ->
                        member.variance(wanted)
                            + (members.size() > 1 ? Math.pow(member.value(wanted) - mean, 2) : 0))
                .sum()
            / members.size());
  }

  /** For each of its observations, by the likeliest covariance. */
  List<Misfit> misfits() {
    return IntStream.range(0, data().size()).parallel().mapToObj(members.get(0)::leftOut).toList();
  }

  /** Of an observation that it was made without. */
  Misfit misfit(Datum other) {
    return new Misfit(
        other,
        other.value() - value(other.functional()),
        hypot(sigma(other.functional()), other.errors().sigma()));
  }
}
