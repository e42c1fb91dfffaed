package org.plumbline.ui.views;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.plumbline.core.fault.RowReference;
import org.plumbline.io.Outputs;
import org.plumbline.model.book.References;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.session.CampaignView;
import org.plumbline.ui.session.ResultIndex;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.session.Sessions;

/**
 * A view that follows the active campaign, does no work while hidden, and says when it is stale.
 */
public abstract class LiveView extends CampaignView {
  private Composite parent;
  private Label state;
  private boolean outdated = true;
  private EObject shownFocus;

  @Override
  public final void createPartControl(Composite holder) {
    parent = holder;
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(holder);
    build(holder);
    state = new Label(holder, SWT.NONE);
    state.setData(Dialogs.ID, getSite().getId().replaceFirst(".*\\.", "") + " state");
    GridDataFactory.fillDefaults().indent(5, 2).hint(100, SWT.DEFAULT).applyTo(state);
    sessions()
        .listen(
            holder,
            change -> {
              outdated |= change == Sessions.Change.SESSIONS || change == Sessions.Change.RESULTS;
              if (holder.isVisible() && change != Sessions.Change.STATE) {
                update(change == Sessions.Change.EDITED);
              }
            });
    onSelection(
        holder,
        () -> {
          if (holder.isVisible() && focus() != shownFocus) {
            update(false);
          }
        });
    onVisible(holder, () -> update(false));
    update(false);
  }

  Outputs outputs() {
    return sessions().outputs();
  }

  private void update(boolean edited) {
    if (edited) {
      fade();
    } else {
      show(outdated);
      outdated = false;
      shownFocus = focus();
    }
    state.setText(
        (sessions().active().isEmpty()
                ? "No campaign is open."
                : isStale() ? sessions().active().get().live().state() : caption())
            .replace("&", "&&"));
    state.setToolTipText(state.getText());
  }

  protected final Optional<ResultIndex> index() {
    return sessions().active().flatMap(session -> session.live().index());
  }

  protected final boolean isStale() {
    return sessions().active().filter(session -> session.live().isStale()).isPresent();
  }

  protected final EObject focus() {
    return sessions().active().map(Session::focus).orElse(null);
  }

  protected final Optional<NightResult> night() {
    return sessions()
        .active()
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

  /** Makes the row behind a result the workbench's selection, if the campaign still has it. */
  protected final void select(RowReference reference) {
    sessions()
        .active()
        .flatMap(session -> References.find(session.campaign(), reference))
        .map(StructuredSelection::new)
        .ifPresent(getSite().getSelectionProvider()::setSelection);
  }
}
