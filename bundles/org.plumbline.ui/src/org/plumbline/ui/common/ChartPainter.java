package org.plumbline.ui.common;

import static java.lang.Math.hypot;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.plumbline.model.book.References;
import org.plumbline.report.chart.Box;
import org.plumbline.report.chart.Chart;
import org.plumbline.report.chart.Drawing;
import org.plumbline.report.chart.Ink;
import org.plumbline.report.chart.View;

/** Paints a chart, scaled so that its text is the size of the window's font. */
public final class ChartPainter {
  private static final double REACH = 8;

  private final Drawing drawing;
  private final double scale;

  public ChartPainter(Chart chart, GC graphics, int width, int height, View view) {
    scale = graphics.textExtent("0123456789").x / (6.2 * Drawing.FONT);
    drawing = chart.draw(width / scale, height / scale, view);
  }

  /** Where the data lie, in pixels. */
  public Rectangle area() {
    Box box = drawing.area();
    return new Rectangle(
        at(box.left()), at(box.top()), Math.max(1, at(box.width())), Math.max(1, at(box.height())));
  }

  private int at(double value) {
    return (int) Math.round(value * scale);
  }

  /** The dots of the chosen row get a ring. */
  public void paint(GC graphics, int left, int top, EObject chosen) {
    graphics.setAntialias(SWT.ON);
    int ascent = graphics.getFontMetrics().getAscent();
    for (Drawing.Mark shape : drawing.shapes()) {
      if (shape instanceof Drawing.Stroke line) {
        graphics.setForeground(Palette.of(line.ink()));
        graphics.setLineWidth(Math.max(1, at(line.width())));
        graphics.drawPolyline(
            IntStream.range(0, line.points().length)
                .map(i -> at(line.points()[i]) + (i % 2 == 0 ? left : top))
                .toArray());
      } else if (shape instanceof Drawing.Text text) {
        graphics.setForeground(Palette.of(text.ink()));
        graphics.drawString(
            text.text(),
            left + at(text.x()) - (int) (text.anchor() * graphics.stringExtent(text.text()).x),
            top + at(text.y()) - ascent,
            true);
      } else if (shape instanceof Drawing.Dot dot) {
        circle(graphics, dot, left, top, at(dot.radius()), dot.filled(), dot.ink());
        if (dot.row() != null && References.isOf(dot.row(), chosen)) {
          circle(graphics, dot, left, top, at(dot.radius()) + 4, false, Ink.TEXT);
        }
      }
    }
    graphics.setLineWidth(1);
  }

  private void circle(
      GC graphics, Drawing.Dot dot, int left, int top, int radius, boolean filled, Ink ink) {
    graphics.setLineWidth(1);
    graphics.setForeground(Palette.of(ink));
    graphics.setBackground(Palette.of(ink));
    if (filled) {
      graphics.fillOval(
          left + at(dot.x()) - radius, top + at(dot.y()) - radius, 2 * radius + 1, 2 * radius + 1);
    } else {
      graphics.drawOval(
          left + at(dot.x()) - radius, top + at(dot.y()) - radius, 2 * radius, 2 * radius);
    }
  }

  /** The dots that stand for a row. */
  public Stream<Drawing.Dot> dots() {
    return drawing.shapes().stream()
        .filter(Drawing.Dot.class::isInstance)
        .map(Drawing.Dot.class::cast)
        .filter(dot -> dot.row() != null);
  }

  public Point placeOf(Drawing.Dot dot) {
    return new Point(at(dot.x()), at(dot.y()));
  }

  public Optional<Drawing.Dot> dotAt(int x, int y) {
    ToDoubleFunction<Drawing.Dot> distance = dot -> hypot(dot.x() * scale - x, dot.y() * scale - y);
    return dots()
        .min(Comparator.comparingDouble(distance))
        .filter(dot -> distance.applyAsDouble(dot) <= REACH);
  }
}
