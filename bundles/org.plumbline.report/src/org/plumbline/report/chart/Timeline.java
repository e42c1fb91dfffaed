package org.plumbline.report.chart;

import java.util.List;
import java.util.stream.DoubleStream;
import org.plumbline.planning.Programme;

/** A programme against the clock. */
final class Timeline {
  /** Points between the numbers of two sets; a nearer one would overlap, and is left out. */
  private static final double NUMBER_SPACING = 15;

  /** The time axis, and where the lanes lie on the drawing. */
  private record Frame(Axis time, double left, double width, double bottom, double laneHeight) {
    double across(double seconds) {
      return left + time.share(seconds) * width;
    }

    double down(int lane) {
      return (lane + 0.7) * laneHeight;
    }
  }

  private final Programme programme;
  private final List<String> lanes;

  Timeline(Programme programme) {
    this.programme = programme;
    lanes = programme.sets().stream().map(set -> set.method().id()).distinct().toList();
  }

  Chart chart() {
    return new Chart("Timeline; the numbers are sets", 0.07 + 0.06 * lanes.size(), this::paint);
  }

  private void paint(Drawing drawing) {
    double left = 8 + lanes.stream().mapToDouble(Drawing::widthOf).max().orElse(0);
    double width = drawing.width() - left - 16;
    double bottom = drawing.height() - 20;
    Axis time =
        Axis.of(DoubleStream.of(programme.begin(), programme.end()), 60, (int) width / 55, true);
    var frame = new Frame(time, left, width, bottom, bottom / lanes.size());
    axes(drawing, frame);
    bars(drawing, frame);
  }

  private void axes(Drawing drawing, Frame frame) {
    for (double tick : frame.time().ticks()) {
      double at = frame.across(tick);
      drawing.line(Ink.GRID, 0.6, at, 2, at, frame.bottom());
      drawing.text(Ink.MUTED, at, frame.bottom() + 13, 0.5, frame.time().clockLabel(tick));
    }
    for (int lane = 0; lane < lanes.size(); lane++) {
      drawing.text(Ink.TEXT, 2, frame.down(lane) + 3.5, 0, lanes.get(lane));
    }
  }

  private void bars(Drawing drawing, Frame frame) {
    double[] free = new double[lanes.size()];
    for (int i = 0; i < programme.sets().size(); i++) {
      Programme.PlannedSet set = programme.sets().get(i);
      int lane = lanes.indexOf(set.method().id());
      double from = frame.across(set.steps().get(0).seconds());
      double to =
          Math.max(from + 1, frame.across(set.steps().get(set.steps().size() - 1).seconds()));
      drawing.line(Ink.series(lane), 9, from, frame.down(lane), to, frame.down(lane));
      double middle = (from + to) / 2;
      if (middle > free[lane]) {
        drawing.text(Ink.MUTED, middle, frame.down(lane) - 8, 0.5, String.valueOf(i + 1));
        free[lane] = middle + NUMBER_SPACING;
      }
    }
  }
}
