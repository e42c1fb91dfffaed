package org.plumbline.reduction.night;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.plumbline.reduction.input.NightInput;

/** Of the parameters that several nights settle together, those that one night holds. */
record HeldParameters(Map<String, SharedParameter> byKey) {
  static final HeldParameters NONE = new HeldParameters(Map.of());

  /** The solution is null for a night that has none. */
  static HeldParameters of(
      List<SharedParameter> parameters, NightInput night, JointSolution joint) {
    Map<String, SharedParameter> own = new TreeMap<>();
    parameters.stream()
        .filter(
            parameter ->
                joint != null
                    && parameter.belongsTo(night)
                    && joint.has(parameter.estimate().key()))
        .forEach(parameter -> own.put(parameter.estimate().key(), parameter));
    return new HeldParameters(own);
  }

  boolean hasKeysOf(HeldParameters other) {
    return byKey.keySet().equals(other.byKey.keySet());
  }

  boolean differsFrom(HeldParameters other, double tolerance) {
    return !hasKeysOf(other)
        || byKey.values().stream()
            .anyMatch(
                parameter ->
                    parameter.differsFrom(other.byKey.get(parameter.estimate().key()), tolerance));
  }
}
