package org.plumbline.ui.views;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.plumbline.reduction.night.NightResult;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.session.ResultIndex;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.session.Sessions;

/**
 * A view that follows the active campaign, does no work while hidden, and says when it is stale.
 */
public abstract class LiveView extends ViewPart {
  private Composite parent;
  private Label state;
  private boolean outdated = true;

  @Override
  public final void createPartControl(Composite holder) {
    parent = holder;
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(holder);
    build(holder);
    state = new Label(holder, SWT.NONE);
    state.setData(Dialogs.ID, getSite().getId().replaceFirst(".*\\.", "") + " state");
    GridDataFactory.fillDefaults().indent(5, 2).hint(100, SWT.DEFAULT).applyTo(state);
    Sessions.listen(
        holder,
        change -> {
          outdated |= change == Sessions.Change.SESSIONS || change == Sessions.Change.RESULTS;
          if (holder.isVisible()) {
            update(change == Sessions.Change.EDITED);
          }
        });
    IPartListener2 shown =
        new IPartListener2() {
          @Override
          public void partVisible(IWorkbenchPartReference part) {
            if (part.getPart(false) == LiveView.this) {
              update(false);
            }
          }
        };
    IWorkbenchPage page = getSite().getPage();
    page.addPartListener(shown);
    holder.addDisposeListener(event -> page.removePartListener(shown));
    update(false);
  }

  private void update(boolean edited) {
    if (edited) {
      fade();
    } else {
      show(outdated);
      outdated = false;
    }
    state.setText(
        (Sessions.active().isEmpty()
                ? "No campaign is open."
                : isStale() ? Sessions.active().get().live().state() : caption())
            .replace("&", "&&"));
    state.setToolTipText(state.getText());
  }

  protected static Optional<ResultIndex> index() {
    return Sessions.active().flatMap(session -> session.live().index());
  }

  protected static boolean isStale() {
    return Sessions.active().filter(session -> session.live().isStale()).isPresent();
  }

  protected static EObject focus() {
    return Sessions.active().map(Session::focus).orElse(null);
  }

  protected static Optional<NightResult> night() {
    return Sessions.active()
        .flatMap(Session::night)
        .flatMap(night -> index().flatMap(index -> index.night(night)));
  }

  /** Adds the controls to a parent with one column. */
  protected abstract void build(Composite holder);

  /** Shows the focus; with new results, or with those shown before. */
  protected abstract void show(boolean newResults);

  /** Makes what is shown look stale. */
  protected abstract void fade();

  /** The line below fresh results. */
  protected abstract String caption();

  @Override
  public void setFocus() {
    parent.setFocus();
  }
}
