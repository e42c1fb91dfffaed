package org.plumbline.ui.views;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.plumbline.model.book.References;
import org.plumbline.report.chart.Chart;
import org.plumbline.report.chart.Drawing;
import org.plumbline.ui.common.ChartPainter;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.common.Palette;

/** A chart that fills its space. A click on a dot goes to its row. */
public final class ChartCanvas extends Canvas {
  private static final int MARGIN = 6;

  private final LiveView view;
  private Chart chart;
  private ChartPainter painter;

  ChartCanvas(Composite parent, LiveView view, String id) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.view = view;
    setData(Dialogs.ID, id);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(this);
    addPaintListener(event -> paint(event.gc));
    addListener(SWT.Resize, event -> painter = null);
    addListener(
        SWT.MouseMove, event -> setToolTipText(dotAt(event).map(Drawing.Dot::tip).orElse(null)));
    addListener(SWT.MouseDown, event -> dotAt(event).ifPresent(dot -> view.select(dot.row())));
  }

  private Optional<Drawing.Dot> dotAt(Event event) {
    return painter == null ? Optional.empty() : painter.dotAt(event.x - MARGIN, event.y - MARGIN);
  }

  /** Where a row's dot is, once the chart has been painted. */
  public Optional<Point> placeOf(EObject row) {
    return Stream.ofNullable(painter)
        .flatMap(ChartPainter::dots)
        .filter(dot -> References.isOf(dot.row(), row))
        .findFirst()
        .map(dot -> painter.placeOf(dot))
        .map(at -> new Point(at.x + MARGIN, at.y + MARGIN));
  }

  /** Null for none. */
  void setChart(Chart shown) {
    chart = shown;
    painter = null;
    redraw();
  }

  Optional<Chart> chart() {
    return Optional.ofNullable(chart);
  }

  private void paint(GC graphics) {
    Rectangle area = getClientArea();
    graphics.setBackground(Palette.paper());
    graphics.fillRectangle(area);
    if (chart == null || area.width < 120 || area.height < 90) {
      return;
    }
    if (painter == null) {
      painter =
          new ChartPainter(chart, graphics, area.width - 2 * MARGIN, area.height - 2 * MARGIN);
    }
    graphics.setAlpha(view.isStale() ? 90 : 255);
    painter.paint(graphics, MARGIN, MARGIN, view.focus());
  }
}
