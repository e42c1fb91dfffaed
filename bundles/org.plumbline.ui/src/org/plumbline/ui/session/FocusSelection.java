package org.plumbline.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPart;

/**
 * The row in focus as the workbench's selection. All our parts provide this one selection, so it is
 * the same whichever of them is active; a row selected in any other part becomes the focus.
 */
public final class FocusSelection implements ISelectionProvider, ISelectionListener {
  private final Sessions sessions;
  private final List<ISelectionChangedListener> listeners = new CopyOnWriteArrayList<>();
  private ISelection published = StructuredSelection.EMPTY;

  FocusSelection(Sessions sessions) {
    this.sessions = sessions;
  }

  void publish() {
    if (!getSelection().equals(published)) {
      published = getSelection();
      var event = new SelectionChangedEvent(this, published);
      listeners.forEach(listener -> SafeRunner.run(() -> listener.selectionChanged(event)));
    }
  }

  /** The campaign or row that a selection begins with. */
  public static Optional<EObject> row(ISelection selection) {
    return selection instanceof IStructuredSelection structured
        ? Optional.ofNullable(Adapters.adapt(structured.getFirstElement(), EObject.class))
        : Optional.empty();
  }

  @Override
  public ISelection getSelection() {
    return sessions
        .active()
        .map(session -> new StructuredSelection(session.focus()))
        .orElse(StructuredSelection.EMPTY);
  }

  @Override
  public void setSelection(ISelection selection) {
    row(selection).ifPresent(row -> sessions.of(row).ifPresent(session -> session.reveal(row, "")));
  }

  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {
    if (part != null && part.getSite().getSelectionProvider() != this) {
      setSelection(selection);
    }
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.remove(listener);
  }
}
