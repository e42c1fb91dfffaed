package org.plumbline.ui.views;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.report.chart.Chart;
import org.plumbline.report.chart.NetworkMap;
import org.plumbline.report.chart.ResultCharts;
import org.plumbline.ui.session.ResultIndex;

/** A view of one chart. */
public abstract class PictureView extends LiveView {
  private ChartCanvas canvas;

  /** The chart of the campaign's results and focus, if there is one. */
  abstract Optional<Chart> chart();

  /** What the chart is of. */
  abstract Object subject();

  @Override
  protected void build(Composite holder) {
    canvas = new ChartCanvas(holder, this, getSite().getId().replaceFirst(".*\\.", ""));
  }

  @Override
  protected void show(boolean newResults) {
    canvas.setChart(chart().orElse(null), subject());
  }

  @Override
  protected void fade() {
    canvas.redraw();
  }

  @Override
  protected String caption() {
    return canvas
        .chart()
        .map(chart -> chart.title() + ". The wheel zooms.")
        .orElse("There is nothing to show yet.");
  }

  /** The night's pointings on the sky. */
  public static final class SkyView extends PictureView {
    @Override
    Object subject() {
      return night().map(night -> night.input().source());
    }

    @Override
    Optional<Chart> chart() {
      return night().filter(NightResult::isSolved).map(ResultCharts::sky);
    }
  }

  /** The stations, links and deflections. */
  public static final class MapView extends PictureView {
    private Results mapped;
    private Optional<Chart> map = Optional.empty();

    @Override
    Object subject() {
      return sessions().active();
    }

    /** A change of focus keeps the map, with its contours. */
    @Override
    Optional<Chart> chart() {
      Results results = index().map(ResultIndex::results).orElse(null);
      if (results != mapped) {
        mapped = results;
        map = Optional.ofNullable(results).flatMap(NetworkMap::of);
      }
      return map;
    }
  }
}
