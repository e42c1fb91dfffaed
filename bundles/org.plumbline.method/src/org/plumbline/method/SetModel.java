package org.plumbline.method;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;

/** The conditions of one set. The engine solves them, and may call from several threads. */
public interface SetModel {
  List<Parameter> parameters();

  /**
   * The condition of a pointing, which may be an excluded or a simulated one.
   *
   * @param star the star's direction by the current time and latitude; zero for a mark
   * @param parameters current values, by their index in {@link #parameters()}
   */
  Condition condition(Pointing pointing, Vector star, IntToDoubleFunction parameters);

  /**
   * The error model.
   *
   * @param speed the size of the misclosure's derivative by time
   */
  Noise noise(Pointing pointing, Vector star, double speed);

  /** The computation for a reader to follow, once the set is solved. */
  Sheet sheet(Solution solution);

  /** A clock correction good to some minutes, if a time method can find one without a guess. */
  default OptionalDouble approximateClockCorrection() {
    return OptionalDouble.empty();
  }

  /** What the user should know of this set, in full sentences. */
  default List<String> warnings() {
    return List.of();
  }
}
