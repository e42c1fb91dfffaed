package org.plumbline.ui.views;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.plumbline.reduction.night.NightResult;
import org.plumbline.report.chart.Chart;
import org.plumbline.report.chart.NetworkMap;
import org.plumbline.report.chart.ResultCharts;

/** A view of one chart. */
public abstract class PictureView extends LiveView {
  private ChartCanvas canvas;

  /** The chart of the campaign's results and focus, if there is one. */
  abstract Optional<Chart> chart();

  @Override
  protected void build(Composite holder) {
    canvas = new ChartCanvas(holder, this, getSite().getId().replaceFirst(".*\\.", ""));
  }

  @Override
  protected void show(boolean newResults) {
    canvas.setChart(chart().orElse(null));
  }

  @Override
  protected void fade() {
    canvas.redraw();
  }

  @Override
  protected String caption() {
    return canvas.chart().map(chart -> chart.title() + ".").orElse("There is nothing to show yet.");
  }

  /** The night's pointings on the sky. */
  public static final class SkyView extends PictureView {
    @Override
    Optional<Chart> chart() {
      return night().filter(NightResult::isSolved).map(ResultCharts::sky);
    }
  }

  /** The stations, links and deflections. */
  public static final class MapView extends PictureView {
    @Override
    Optional<Chart> chart() {
      return index().flatMap(index -> NetworkMap.of(index.results()));
    }
  }
}
