package org.plumbline.reduction.equation;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.plumbline.method.Column;
import org.plumbline.method.Condition;
import org.plumbline.method.Noise;
import org.plumbline.method.Parameter;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetModel;
import org.plumbline.method.Sheet;
import org.plumbline.method.Solution;
import org.plumbline.method.Vector;
import org.plumbline.reduction.input.InstalledMethod;

/**
 * Gives a method that reads the level, and names no parameter for it, one that is held at zero; the
 * budget finds the sensitivity to the tilt by it.
 */
record LevelledModel(SetModel own, int count) implements SetModel {
  /** 0.2″. */
  private static final double STEP = 1e-6;

  static SetModel of(InstalledMethod method, SetModel own) {
    List<Parameter> parameters = own.parameters();
    for (Parameter parameter : parameters) {
      if (parameter.name().equals(Parameter.LEVEL)) {
        return own;
      }
    }
    return method.columns().contains(Column.LEVEL)
        ? new LevelledModel(own, parameters.size())
        : own;
  }

  @Override
  public List<Parameter> parameters() {
    return Stream.concat(own.parameters().stream(), Stream.of(Parameter.level())).toList();
  }

  @Override
  public Condition condition(Pointing pointing, Vector star, IntToDoubleFunction parameters) {
    Condition stated = own.condition(pointing, star, parameters);
    double tilted =
        own.condition(
                pointing.with(Column.LEVEL, pointing.get(Column.LEVEL) + STEP), star, parameters)
            .misclosure();
    double[] derivatives = new double[count + 1];
    Arrays.setAll(
        derivatives,
        i -> i < count ? stated.byParameter(i) : (tilted - stated.misclosure()) / STEP);
    return new Condition(stated.misclosure(), stated.byStar(), derivatives);
  }

  @Override
  public Noise noise(Pointing pointing, Vector star, double speed) {
    return own.noise(pointing, star, speed);
  }

  @Override
  public Sheet sheet(Solution solution) {
    return own.sheet(solution);
  }

  @Override
  public OptionalDouble approximateClockCorrection() {
    return own.approximateClockCorrection();
  }

  @Override
  public List<String> warnings() {
    return own.warnings();
  }
}
