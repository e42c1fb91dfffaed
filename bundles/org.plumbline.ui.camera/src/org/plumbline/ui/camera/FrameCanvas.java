package org.plumbline.ui.camera;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.plumbline.image.match.Point;
import org.plumbline.method.camera.ReducedFrame;

/**
 * A frame with its stars, their residuals and the zenith. The wheel, + and − zoom, dragging and the
 * arrows pan, and 0 fits it.
 */
public final class FrameCanvas extends Canvas {
  private static final Color GROUND = new Color(24, 26, 32);
  private static final Color STAR = new Color(80, 220, 140);
  private static final Color EXCLUDED = new Color(255, 110, 100);
  private static final Color RESIDUAL = new Color(255, 205, 70);
  private static final Color ZENITH = new Color(110, 200, 255);

  private static final double STEP = 1.25;
  private static final double MOST_ZOOM = 40;

  /** In the screen's points: a star's ring, and the arrow for the residual of the legend. */
  private static final int RING = 8;

  private static final int ARROW = 30;

  private Image picture;
  private ReducedFrame frame;
  private int width = 1;
  private int height = 1;

  /** The pixel in the middle of the canvas; null while the frame is fitted to it. */
  private Point middle;

  private double zoom = 1;
  private Point grabbed;

  FrameCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(
        SWT.MouseVerticalWheel,
        event -> zoom(event.count > 0 ? STEP : 1 / STEP, new Point(event.x, event.y)));
    addListener(
        SWT.MouseDown,
        event -> {
          setFocus();
          grabbed = new Point(event.x, event.y);
        });
    addListener(SWT.MouseUp, event -> grabbed = null);
    addListener(SWT.MouseMove, event -> moved(new Point(event.x, event.y)));
    addListener(SWT.KeyDown, event -> key(event.character, event.keyCode));
    addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    addListener(SWT.Dispose, event -> Optional.ofNullable(picture).ifPresent(Image::dispose));
  }

  /** Either may be null. */
  void show(ImageData greys, ReducedFrame reduced) {
    Optional.ofNullable(picture).ifPresent(Image::dispose);
    picture = greys == null ? null : new Image(getDisplay(), greys);
    frame = reduced;
    List<Point> centres =
        reduced == null
            ? List.of()
            : reduced.stars().stream().map(ReducedFrame.Star::centre).toList();
    width =
        greys != null
            ? greys.width
            : (int) centres.stream().mapToDouble(Point::x).max().orElse(0) + 20;
    height =
        greys != null
            ? greys.height
            : (int) centres.stream().mapToDouble(Point::y).max().orElse(0) + 20;
    redraw();
  }

  public boolean hasPicture() {
    return picture != null;
  }

  /** Points of the screen for one pixel. */
  public double scale() {
    return middle != null ? zoom : fitting();
  }

  private double fitting() {
    return Math.max(0.01, Math.min((double) getSize().x / width, (double) getSize().y / height));
  }

  private Point middle() {
    return middle != null ? middle : new Point((width - 1) / 2.0, (height - 1) / 2.0);
  }

  private Point centre() {
    return new Point(getSize().x / 2.0, getSize().y / 2.0);
  }

  /** Where a pixel is shown. */
  public Point onScreen(Point pixel) {
    Point offset = pixel.minus(middle());
    return new Point(centre().x() + scale() * offset.x(), centre().y() + scale() * offset.y());
  }

  private Point inFrame(Point shown) {
    Point offset = shown.minus(centre());
    return new Point(middle().x() + offset.x() / scale(), middle().y() + offset.y() / scale());
  }

  void zoom(double factor) {
    zoom(factor, centre());
  }

  private void zoom(double factor, Point fixed) {
    Point pixel = inFrame(fixed);
    zoom = Math.min(MOST_ZOOM, scale() * factor);
    Point offset = fixed.minus(centre());
    middle =
        zoom <= fitting() ? null : pixel.minus(new Point(offset.x() / zoom, offset.y() / zoom));
    redraw();
  }

  void fit() {
    middle = null;
    redraw();
  }

  private void pan(double right, double down) {
    if (middle != null) {
      middle =
          new Point(
              Math.max(0, Math.min(width, middle.x() + right / zoom)),
              Math.max(0, Math.min(height, middle.y() + down / zoom)));
      redraw();
    }
  }

  private void key(char character, int code) {
    switch (character) {
      case '+', '=' -> zoom(STEP);
      case '-' -> zoom(1 / STEP);
      case '0' -> fit();
      default ->
          pan(
              code == SWT.ARROW_LEFT ? -ARROW : code == SWT.ARROW_RIGHT ? ARROW : 0,
              code == SWT.ARROW_UP ? -ARROW : code == SWT.ARROW_DOWN ? ARROW : 0);
    }
  }

  private void moved(Point mouse) {
    if (grabbed != null) {
      pan(grabbed.x() - mouse.x(), grabbed.y() - mouse.y());
      grabbed = mouse;
    }
    setToolTipText(
        frame == null
            ? null
            : frame.stars().stream()
                .filter(star -> onScreen(star.centre()).minus(mouse).squared() < 2 * RING * RING)
                .findFirst()
                .map(this::describe)
                .orElse(null));
  }

  private String describe(ReducedFrame.Star star) {
    return String.format(
        Locale.ROOT,
        "%s%s%nx %.2f, y %.2f%nresidual %+.2f″, %+.2f″",
        star.name().replace("&", "&&"),
        star.used() ? "" : ", excluded",
        star.centre().x() + 1,
        star.centre().y() + 1,
        star.residual().x() * frame.pixel(),
        star.residual().y() * frame.pixel());
  }

  private void paint(GC canvas) {
    canvas.setBackground(GROUND);
    canvas.fillRectangle(getClientArea());
    if (picture != null) {
      paintPicture(canvas);
    }
    if (frame != null) {
      canvas.setAntialias(SWT.ON);
      paintStars(canvas);
      paintZenith(canvas);
    }
  }

  /** The part in sight alone, since the whole may be 300,000 points wide. */
  private void paintPicture(GC canvas) {
    Point first = inFrame(new Point(0, 0));
    Point last = inFrame(new Point(getSize().x, getSize().y));
    int left = (int) Math.max(0, first.x());
    int top = (int) Math.max(0, first.y());
    int right = (int) Math.min(width, last.x() + 2);
    int bottom = (int) Math.min(height, last.y() + 2);
    Point from = onScreen(new Point(left - 0.5, top - 0.5));
    Point size = onScreen(new Point(right - 0.5, bottom - 0.5)).minus(from);
    canvas.setInterpolation(scale() > 2 ? SWT.NONE : SWT.HIGH);
    if (right > left && bottom > top) {
      canvas.drawImage(
          picture,
          left,
          top,
          right - left,
          bottom - top,
          round(from.x()),
          round(from.y()),
          round(size.x()),
          round(size.y()));
    }
  }

  private void paintStars(GC canvas) {
    // The legend's residual is the power of two nearest to twice the scatter.
    double legend =
        Math.pow(2, Math.rint(Math.log(2 * Math.max(frame.scatter(), 0.01)) / Math.log(2)));
    double length = ARROW * frame.pixel() / legend;
    int ring = (int) Math.max(Math.min(RING, 2 + RING * scale()), 4 * scale());
    for (ReducedFrame.Star star : frame.stars()) {
      Point at = onScreen(star.centre());
      canvas.setForeground(star.used() ? STAR : EXCLUDED);
      canvas.drawOval(round(at.x()) - ring, round(at.y()) - ring, 2 * ring, 2 * ring);
      if (scale() > 2) {
        canvas.drawString(star.name(), round(at.x()) + ring + 3, round(at.y()) - ring, true);
      }
      canvas.setForeground(RESIDUAL);
      canvas.drawLine(
          round(at.x()),
          round(at.y()),
          round(at.x() + length * star.residual().x()),
          round(at.y() + length * star.residual().y()));
    }
    int line = canvas.getFontMetrics().getHeight();
    canvas.setForeground(RESIDUAL);
    canvas.drawLine(RING, getSize().y - line, RING + ARROW, getSize().y - line);
    canvas.drawString(
        " residual of "
            + BigDecimal.valueOf(Double.isFinite(legend) ? legend : 0)
                .stripTrailingZeros()
                .toPlainString()
            + "″ ",
        2 * RING + ARROW,
        getSize().y - 3 * line / 2);
  }

  private void paintZenith(GC canvas) {
    int x = round(onScreen(frame.zenith()).x());
    int y = round(onScreen(frame.zenith()).y());
    canvas.setForeground(ZENITH);
    canvas.setLineWidth(2);
    canvas.drawLine(x - 2 * RING, y, x + 2 * RING, y);
    canvas.drawLine(x, y - 2 * RING, x, y + 2 * RING);
    canvas.drawString("zenith", x + 4, y + 4, true);
  }

  /** Far outside the canvas, a coordinate must not overflow. */
  private static int round(double value) {
    return (int) Math.round(Math.max(-30_000, Math.min(30_000, value)));
  }
}
