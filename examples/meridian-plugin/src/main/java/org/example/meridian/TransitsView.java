package org.example.meridian;

import java.util.List;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.part.ViewPart;
import org.plumbline.method.exchange.ReducedPointing;
import org.plumbline.workbench.ActiveCampaign;

/** The meridian transits of the selected night. A double click selects a transit's set. */
public final class TransitsView extends ViewPart {
  private Table table;

  @Override
  public void createPartControl(Composite parent) {
    ActiveCampaign campaign = getSite().getService(ActiveCampaign.class);
    table = new Table(parent, SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    for (String title : List.of("Set", "Star", "Wires", "Residual (″)")) {
      var column = new TableColumn(table, SWT.LEFT);
      column.setText(title);
      column.setWidth(130);
    }
    table.addListener(
        SWT.DefaultSelection, event -> campaign.select("set", ((TableItem) event.item).getText(0)));
    Runnable stop = campaign.listen(() -> show(campaign));
    table.addDisposeListener(event -> stop.run());
    show(campaign);
  }

  private void show(ActiveCampaign campaign) {
    table.removeAll();
    table.setEnabled(!campaign.isStale());
    campaign
        .reduction()
        .ifPresent(
            reduction -> Transits.of(reduction, campaign.selection().night()).forEach(this::add));
  }

  private void add(ReducedPointing transit) {
    new TableItem(table, SWT.NONE)
        .setText(
            new String[] {
              transit.set(),
              transit.target(),
              String.format(Locale.ROOT, "%.0f", transit.values().get(Meridian.WIRES)),
              String.format(Locale.ROOT, "%+.2f", transit.residual())
            });
  }

  @Override
  public void setFocus() {
    table.setFocus();
  }
}
