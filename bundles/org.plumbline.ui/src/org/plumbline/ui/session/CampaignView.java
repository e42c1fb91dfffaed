package org.plumbline.ui.session;

import jakarta.inject.Inject;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.plumbline.core.notation.Words;
import org.plumbline.ui.help.HelpTopic;

/** A view of the open campaigns. */
public abstract class CampaignView extends ViewPart implements HelpTopic {
  @Inject private Sessions sessions;

  @Override
  public void init(IViewSite site) throws PartInitException {
    super.init(site);
    Parts.connect(this, site);
  }

  protected final Sessions sessions() {
    return sessions;
  }

  /** Runs when the workbench's selection changes, until the owner is disposed of. */
  protected final void onSelection(Widget owner, Runnable work) {
    IWorkbenchPage page = getSite().getPage();
    ISelectionListener listener = (part, selection) -> work.run();
    page.addSelectionListener(listener);
    owner.addDisposeListener(event -> page.removeSelectionListener(listener));
  }

  /** Runs when the view comes to the front, until the owner is disposed of. */
  protected final void onVisible(Widget owner, Runnable work) {
    IWorkbenchPage page = getSite().getPage();
    var listener =
        new IPartListener2() {
          @Override
          public void partVisible(IWorkbenchPartReference part) {
            if (part.getPart(false) == CampaignView.this) {
              work.run();
            }
          }
        };
    page.addPartListener(listener);
    owner.addDisposeListener(event -> page.removePartListener(listener));
  }

  /** The manual has a heading with each view's name. */
  @Override
  public String helpAnchor() {
    return Words.key(getPartName()).replace(' ', '-');
  }
}
