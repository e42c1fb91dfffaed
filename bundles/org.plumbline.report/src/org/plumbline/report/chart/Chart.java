package org.plumbline.report.chart;

import java.util.function.Consumer;

/**
 * A chart that draws itself at any size.
 *
 * @param aspect the height that suits it, as a share of a page's width
 */
public record Chart(String title, double aspect, Consumer<Drawing> painter) {
  public Drawing draw(double width, double height) {
    var drawing = new Drawing(width, height);
    painter.accept(drawing);
    return drawing;
  }
}
