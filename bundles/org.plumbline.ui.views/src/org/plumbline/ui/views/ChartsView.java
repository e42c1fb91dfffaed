package org.plumbline.ui.views;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.report.PublicReduction;
import org.plumbline.report.chart.AddedCharts;
import org.plumbline.report.chart.Chart;
import org.plumbline.report.chart.ResultCharts;
import org.plumbline.ui.common.Choices;
import org.plumbline.ui.common.Settings;

/** The charts of the night in focus, and of its station night by night. */
public final class ChartsView extends LiveView {
  private Combo choice;
  private ChartCanvas canvas;
  private List<Chart> charts = List.of();
  private NightResult shown;

  @Override
  protected void build(Composite holder) {
    var bar = new Composite(holder, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(5, 3).applyTo(bar);
    GridDataFactory.fillDefaults().applyTo(bar);
    choice =
        Choices.combo(
            bar,
            "Chart",
            List.of(),
            0,
            index -> canvas.setChart(charts.get(index), shown.input().source()));
    canvas = new ChartCanvas(holder, this, "chart");
  }

  @Override
  protected void show(boolean newResults) {
    NightResult night = night().filter(NightResult::isSolved).orElse(null);
    if (newResults || night != shown) {
      shown = night;
      charts =
          night == null
              ? List.of()
              : Stream.of(
                      Stream.of(ResultCharts.Against.values())
                          .map(against -> ResultCharts.residuals(night, against)),
                      ResultCharts.sets(night, Settings.style()).stream(),
                      ResultCharts.nights(
                          index().orElseThrow().results().stationOf(night), Settings.style())
                          .stream(),
                      AddedCharts.of(
                          sessions().toolbox().extensions().charts(),
                          new PublicReduction(index().orElseThrow().results()),
                          night.input().name())
                          .stream())
                  .flatMap(part -> part)
                  .toList();
      Choices.setItems(
          choice,
          charts.stream().map(chart -> chart.title().replaceFirst("(;|, with).*", "")).toList());
      canvas.setChart(
          charts.isEmpty() ? null : charts.get(choice.getSelectionIndex()),
          night == null ? null : night.input().source());
    }
    canvas.redraw();
  }

  @Override
  protected void fade() {
    canvas.redraw();
  }

  @Override
  protected String caption() {
    return shown == null
        ? "Select a night with a solved set."
        : "Night "
            + shown.input().name()
            + ". A click on a dot goes to its row; a hollow red one is excluded. The wheel zooms.";
  }
}
