package org.plumbline.model.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.AbortExecutionException;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.plumbline.model.Campaign;
import org.plumbline.model.Extra;
import org.plumbline.model.Instrument;
import org.plumbline.model.ModelPackage;
import org.plumbline.model.Night;
import org.plumbline.model.Station;
import org.plumbline.model.Wire;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.Changes;

/** Any edit, however many rows it touches, as one undoable EMF command. */
public final class RecordedCommand extends AbstractCommand {
  private record Step(Runnable forward, Runnable back) {}

  private final Campaign campaign;
  private final Consumer<BookEditor> edit;
  private final List<Step> steps = new ArrayList<>();
  private final Set<Night> nights = new HashSet<>();
  private boolean everyNight;
  private boolean renamed;

  public RecordedCommand(String label, Campaign campaign, Consumer<BookEditor> edit) {
    super(label);
    this.campaign = campaign;
    this.edit = edit;
  }

  @Override
  protected boolean prepare() {
    return true;
  }

  /** An edit that fails half way is taken back; one that changes nothing stays off the stack. */
  @Override
  public void execute() {
    var editor = new BookEditor(campaign, new Recorder());
    try {
      edit.accept(editor);
      if (renamed) {
        editor.relink();
      }
    } catch (RuntimeException e) {
      undo();
      throw e;
    }
    if (steps.isEmpty()) {
      throw new AbortExecutionException();
    }
  }

  @Override
  public void undo() {
    for (int i = steps.size() - 1; i >= 0; i--) {
      steps.get(i).back().run();
    }
  }

  @Override
  public void redo() {
    steps.forEach(step -> step.forward().run());
  }

  /** The nights that must be read anew. */
  Collection<Night> affectedNights() {
    return everyNight ? campaign.getNights() : nights;
  }

  private void touch(EObject object, EStructuralFeature feature) {
    EObject row = object instanceof Extra ? object.eContainer() : object;
    boolean name = feature == ModelPackage.Literals.NAMED__NAME;
    renamed |= name;
    if (row instanceof Night night) {
      nights.add(night);
    } else if (row.eContainer() instanceof Night night) {
      nights.add(night);
    } else if (row instanceof Station && !name) {
      // A night takes its pressure to the station's height, and notes how its coordinates are
      // written.
      campaign.getNights().stream().filter(night -> night.getStation() == row).forEach(nights::add);
    } else {
      everyNight |= name || row instanceof Instrument || row instanceof Wire;
    }
  }

  private final class Recorder implements Changes {
    private void run(Runnable forward, Runnable back) {
      forward.run();
      steps.add(new Step(forward, back));
    }

    @Override
    public void set(EObject owner, EStructuralFeature feature, Object value) {
      Object old = owner.eGet(feature);
      if (!Objects.equals(old, value)) {
        touch(owner, feature);
        run(() -> owner.eSet(feature, value), () -> owner.eSet(feature, old));
      }
    }

    @Override
    public void add(EObject owner, EReference list, int index, EObject child) {
      touch(owner, list);
      int at = index < 0 ? children(owner, list).size() : index;
      run(() -> DIRECT.add(owner, list, at, child), () -> children(owner, list).remove(at));
    }

    @Override
    public void remove(EObject child) {
      EObject owner = child.eContainer();
      EReference list = child.eContainmentFeature();
      touch(child, list);
      int at = children(owner, list).indexOf(child);
      run(() -> children(owner, list).remove(at), () -> DIRECT.add(owner, list, at, child));
    }

    private List<?> children(EObject owner, EReference list) {
      return (List<?>) owner.eGet(list);
    }
  }
}
