package org.plumbline.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plumbline.method.Goal;
import org.plumbline.model.Row;
import org.plumbline.model.book.Fault;
import org.plumbline.reduction.result.SetResult;
import org.plumbline.reduction.snapshot.RowInput;
import org.plumbline.reduction.snapshot.SetInput;

/**
 * One set of a night while the night is reduced: its rows, and its fit or the cause of its failure.
 */
final class SetWork {
  private final SetInput input;
  private final List<Integer> used = new ArrayList<>();
  private final List<Integer> excluded = new ArrayList<>();
  private int waiting;
  private SetFit fit;
  private String failure = "";
  private Fault fault;
  private RowInput suspect;
  private boolean puzzling;

  SetWork(SetInput input) {
    this.input = input;
  }

  void add(int index, RowInput row) {
    switch (row.state()) {
      case USED -> used.add(index);
      case EXCLUDED -> excluded.add(index);
      default -> waiting++;
    }
  }

  SetInput input() {
    return input;
  }

  /** Indices among the night's rows. */
  List<Integer> used() {
    return used;
  }

  List<Integer> excluded() {
    return excluded;
  }

  boolean isWaiting() {
    return waiting > 0;
  }

  boolean determinesTime() {
    return input.method() != null && input.method().goals().contains(Goal.TIME);
  }

  /** Null unless the set is solved. */
  SetFit fit() {
    return fit;
  }

  void solvedAs(SetFit solved) {
    fit = solved;
  }

  /** Leaves the set out without an error of its own. */
  void skip(String cause) {
    failure = cause;
  }

  void fail(Row row, String column, String cause) {
    fit = null;
    failure = cause;
    fault = Fault.error(row, column, cause);
  }

  void fail(String cause) {
    fail(input.source(), "", cause);
  }

  /** Fails the set for a cause that a wrong star or one wild reading might explain. */
  void failPuzzling(String cause) {
    fail(cause);
    puzzling = true;
  }

  void markPuzzling() {
    puzzling = true;
  }

  boolean isPuzzling() {
    return puzzling;
  }

  /** Adds what was found out about a puzzling failure. */
  void explain(String finding, RowInput row) {
    puzzling = false;
    suspect = row;
    fail(
        row == null ? fault.row() : row.source(),
        fault.column(),
        (failure + " " + finding).strip());
  }

  Optional<Fault> fault() {
    return Optional.ofNullable(fault);
  }

  SetResult unsolved(String id) {
    return SetResult.unsolved(input, id, failure, suspect);
  }
}
