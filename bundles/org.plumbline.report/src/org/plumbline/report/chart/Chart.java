package org.plumbline.report.chart;

import java.util.List;
import java.util.function.Consumer;
import org.plumbline.method.exchange.Block;
import org.plumbline.method.exchange.Shape;

/**
 * A chart that draws itself at any size.
 *
 * @param aspect the height that suits it, as a share of a page's width
 */
public record Chart(String title, double aspect, Consumer<Drawing> painter)
    implements Block.Figure {
  public Drawing draw(double width, double height, View view) {
    var drawing = new Drawing(width, height, view);
    painter.accept(drawing);
    return drawing;
  }

  @Override
  public String text() {
    return title;
  }

  @Override
  public List<Shape> shapes(double width, double height) {
    return draw(width, height, View.WHOLE).shapes().stream().map(Drawing.Mark::onPaper).toList();
  }
}
