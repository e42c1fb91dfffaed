package org.plumbline.method;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A reduction method, published as an OSGi service. It states conditions; the engine solves,
 * weights, tests and combines them. It must be safe to call from several threads.
 */
public interface Method {
  /** The word for it in the field book's method column: lower case, digits and hyphens. */
  String id();

  String title();

  /**
   * How to observe and book a set, in plain text. A line that begins with two spaces is set as a
   * formula, in which _w is a subscript.
   */
  String help();

  /** Empty for a method that determines azimuths alone. */
  Set<Goal> goals();

  /** Every column and setting it reads, beside star, time and face. */
  List<Column> columns();

  /**
   * Checks a set and states its conditions.
   *
   * @throws UnsolvableException with cause and remedy, if the pointings cannot give a result
   */
  SetModel setUp(SetData set);

  /** Whether it sights ground marks. */
  default boolean usesMarks() {
    return false;
  }

  /** Whether it calls {@link Site#refraction}, so that missing weather must be mentioned. */
  default boolean usesRefraction() {
    return false;
  }

  /**
   * The two letters that its observers write for face I and face II, such as "WE" for the side on
   * which the circle is; empty if it has none.
   *
   * @since 1.1
   */
  default String faceLetters() {
    return "";
  }

  /** The column that the observer reads at a pointing; simulation solves the condition for it. */
  default Column reading(Pointing pointing) {
    return Column.TIME;
  }

  /**
   * Sets that could be observed, each in order of time, for a clock that shows sidereal time, with
   * approximate readings. They may overlap: the planner picks those of least error. There is one
   * pointing for each row; its wire, with any distance, and its texts go into the programme.
   */
  default List<List<Pointing>> propose(Sky sky) {
    return List.of();
  }

  /**
   * How many conditions a row gives, such as 2 for x and y. Its set then has the row that many
   * times, told apart by {@link Pointing#condition()}. A condition must not depend on the {@link
   * #reading} of a later one.
   *
   * @since 1.2
   */
  default int conditions() {
    return 1;
  }

  /**
   * The columns of words that it reads.
   *
   * @since 1.2
   */
  default List<TextColumn> textColumns() {
    return List.of();
  }

  /**
   * The tables that it adds to the field book.
   *
   * @since 1.2
   */
  default List<OwnTable> tables() {
    return List.of();
  }

  /**
   * The body that a name in the star column stands for, if this method computes its place. It is
   * asked before any catalogue.
   *
   * @since 1.2
   */
  default Optional<Body> body(String name) {
    return Optional.empty();
  }

  /**
   * Whether it takes the Sun, whose place then has a parallax and a {@link Place#radius}; see
   * {@link Limb}.
   *
   * @since 1.2
   */
  default boolean usesSun() {
    return false;
  }
}
