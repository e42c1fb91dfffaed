package org.plumbline.ui.views;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.plumbline.io.BookFiles;
import org.plumbline.model.book.References;
import org.plumbline.report.chart.Chart;
import org.plumbline.report.chart.Drawing;
import org.plumbline.report.chart.View;
import org.plumbline.report.format.Svg;
import org.plumbline.ui.common.ChartPainter;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.common.Palette;

/**
 * A chart that fills its space. A click on a dot goes to its row; the wheel zooms, and a drag moves
 * it.
 */
public final class ChartCanvas extends Canvas {
  private static final int MARGIN = 6;
  private static final double ZOOM = 1.4;

  private final LiveView view;
  private Chart chart;
  private Object subject;
  private ChartPainter painter;
  private View shown = View.WHOLE;
  private Rectangle area = new Rectangle(0, 0, 1, 1);

  /** Where the mouse was last while its button is down; else null. */
  private Point dragged;

  ChartCanvas(Composite parent, LiveView view, String id) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.view = view;
    setData(Dialogs.ID, id);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(this);
    addPaintListener(event -> paint(event.gc));
    addListener(SWT.Resize, event -> painter = null);
    addListener(SWT.MouseMove, this::follow);
    addListener(SWT.MouseDown, this::press);
    addListener(SWT.MouseUp, event -> dragged = null);
    addListener(SWT.MouseDoubleClick, event -> show(dotAt(event).isEmpty() ? View.WHOLE : shown));
    addListener(SWT.MouseWheel, event -> zoom(event.count > 0 ? ZOOM : 1 / ZOOM, event.x, event.y));
    addListener(SWT.KeyDown, this::key);
    addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail != SWT.TRAVERSE_ARROW_NEXT
                    && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS);
    var menu = new MenuManager();
    menu.add(action("Zoom &In\t+", () -> zoom(ZOOM)));
    menu.add(action("Zoom &Out\t-", () -> zoom(1 / ZOOM)));
    menu.add(action("Show &All\t0", () -> show(View.WHOLE)));
    menu.add(new Separator());
    Stream.of("svg", "png")
        .forEach(
            ending ->
                menu.add(
                    action(
                        "Save as &" + ending.toUpperCase(Locale.ROOT) + "…",
                        () ->
                            Dialogs.fileToSave("Save Chart", id, ending)
                                .ifPresent(
                                    file -> Dialogs.attempt("Save Chart", () -> save(file))))));
    setMenu(menu.createContextMenu(this));
  }

  private Action action(String text, Runnable work) {
    return new Action(text) {
      @Override
      public void run() {
        chart().ifPresent(any -> work.run());
      }
    };
  }

  /** As it is shown; a name that ends in .png gets a picture, any other SVG. */
  public void save(Path file) throws IOException {
    Point size = getSize();
    if (!BookFiles.extension(file).equals("png")) {
      view.outputs()
          .result(
              file,
              out ->
                  out.write(
                      Svg.file(
                              chart.text(),
                              size.x,
                              size.y,
                              chart.draw(size.x, size.y, shown).shapes().stream()
                                  .map(Drawing.Mark::onPaper)
                                  .toList())
                          .getBytes(UTF_8)));
      return;
    }
    var image = new Image(getDisplay(), size.x, size.y);
    var graphics = new GC(image);
    try {
      graphics.setFont(getFont());
      paint(graphics);
      var loader = new ImageLoader();
      loader.data = new ImageData[] {image.getImageData()};
      view.outputs().result(file, out -> loader.save(out, SWT.IMAGE_PNG));
    } finally {
      graphics.dispose();
      image.dispose();
    }
  }

  private void show(View part) {
    shown = part;
    painter = null;
    redraw();
  }

  private void zoom(double factor) {
    show(shown.zoomed(factor, 0.5, 0.5));
  }

  private void zoom(double factor, int x, int y) {
    show(
        shown.zoomed(
            factor,
            (double) (x - MARGIN - area.x) / area.width,
            (double) (y - MARGIN - area.y) / area.height));
  }

  private void press(Event event) {
    setFocus();
    dragged = event.button == 1 ? new Point(event.x, event.y) : null;
    dotAt(event).ifPresent(dot -> view.select(dot.row()));
  }

  private void follow(Event event) {
    if (dragged == null || (event.stateMask & SWT.BUTTON1) == 0) {
      setToolTipText(dotAt(event).map(Drawing.Dot::tip).orElse(null));
    } else {
      show(
          shown.moved(
              (double) (event.x - dragged.x) / area.width,
              (double) (event.y - dragged.y) / area.height));
      dragged = new Point(event.x, event.y);
    }
  }

  private void key(Event event) {
    switch (event.character == 0 ? event.keyCode : event.character) {
      case '+', '=' -> zoom(ZOOM);
      case '-' -> zoom(1 / ZOOM);
      case '0' -> show(View.WHOLE);
      case SWT.ARROW_LEFT, SWT.ARROW_RIGHT ->
          show(shown.moved(event.keyCode == SWT.ARROW_LEFT ? 0.1 : -0.1, 0));
      case SWT.ARROW_UP, SWT.ARROW_DOWN ->
          show(shown.moved(0, event.keyCode == SWT.ARROW_UP ? 0.1 : -0.1));
      default -> event.doit = true;
    }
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

  /** Null for none. The zoom stays while the same chart of the same subject gets new results. */
  void setChart(Chart next, Object of) {
    boolean same =
        chart != null
            && next != null
            && chart.title().equals(next.title())
            && Objects.equals(subject, of);
    chart = next;
    subject = of;
    show(same ? shown : View.WHOLE);
  }

  Optional<Chart> chart() {
    return Optional.ofNullable(chart);
  }

  private void paint(GC graphics) {
    Rectangle whole = getClientArea();
    graphics.setBackground(Palette.paper());
    graphics.fillRectangle(whole);
    if (chart == null || whole.width < 120 || whole.height < 90) {
      return;
    }
    if (painter == null) {
      painter =
          new ChartPainter(
              chart, graphics, whole.width - 2 * MARGIN, whole.height - 2 * MARGIN, shown);
      area = painter.area();
    }
    graphics.setAlpha(view.isStale() ? 90 : 255);
    painter.paint(graphics, MARGIN, MARGIN, view.focus());
  }
}
