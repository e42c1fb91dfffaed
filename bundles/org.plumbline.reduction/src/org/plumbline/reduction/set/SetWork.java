package org.plumbline.reduction.set;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.method.Goal;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.input.SetInput;

/**
 * One set of a night while the night is reduced: its rows, and its fit or the cause of its failure.
 */
public final class SetWork {
  private final SetInput input;
  private final List<Integer> used = new ArrayList<>();
  private final List<Integer> excluded = new ArrayList<>();
  private int waiting;
  private SetFit fit;
  private String failure = "";
  private Fault fault;
  private RowInput suspect;
  private boolean puzzling;

  public SetWork(SetInput input) {
    this.input = input;
  }

  public void add(int index, RowInput row) {
    switch (row.state()) {
      case USED -> used.add(index);
      case EXCLUDED -> excluded.add(index);
      default -> waiting++;
    }
  }

  public SetInput input() {
    return input;
  }

  /** Indices among the night's rows. */
  public List<Integer> used() {
    return used;
  }

  public List<Integer> excluded() {
    return excluded;
  }

  public boolean isWaiting() {
    return waiting > 0;
  }

  public boolean determinesTime() {
    return input.method() != null && input.method().goals().contains(Goal.TIME);
  }

  /** Null unless the set is solved. */
  public SetFit fit() {
    return fit;
  }

  public void solvedAs(SetFit solved) {
    fit = solved;
  }

  /** Leaves the set out without an error of its own. */
  public void skip(String cause) {
    failure = cause;
  }

  /** Fails the set; a fault without a row of its own is put at the set's. */
  public void fail(Fault cause) {
    fit = null;
    failure = cause.message();
    fault = cause.row().exists() ? cause : cause.at(input.source());
  }

  public void fail(FaultCode code, String cause) {
    fail(Fault.error(code, cause));
  }

  /** Fails the set for a cause that a wrong star or one wild reading might explain. */
  public void failPuzzling(Fault cause) {
    boolean incomplete = cause.code() == FaultCode.SET_INCOMPLETE;
    fail(incomplete ? cause.as(Fault.Severity.WARNING) : cause);
    puzzling =
        !incomplete
            && cause.code() != FaultCode.METHOD_TIMEOUT
            && cause.code() != FaultCode.BODY_REFUSED;
  }

  public void markPuzzling() {
    puzzling = true;
  }

  public boolean isPuzzling() {
    return puzzling;
  }

  /** Adds what was found out about a puzzling failure. */
  public void explain(String finding, RowInput row) {
    puzzling = false;
    suspect = row;
    fail((row == null ? fault : fault.at(row.source())).and(finding));
  }

  /** Puts a puzzling failure down to a mistake of the whole night. */
  public void blame(Fault cause) {
    if (puzzling && fault.code() != FaultCode.STAR_UNKNOWN) {
      puzzling = false;
      Fault own =
          fault.code() == FaultCode.METHOD_REFUSED
              ? fault
              : Fault.error(fault.code(), "It does not fit as the book is read.");
      fail(own.and("The likely cause is in the night's warning “" + cause.code().word() + "”."));
    }
  }

  public Optional<Fault> fault() {
    return Optional.ofNullable(fault);
  }

  public SetResult unsolved(String id) {
    return SetResult.unsolved(input, id, failure, suspect);
  }
}
