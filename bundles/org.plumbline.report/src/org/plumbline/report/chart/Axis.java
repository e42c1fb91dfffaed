package org.plumbline.report.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.plumbline.core.notation.Print;

/** A range of values with round ticks. */
record Axis(double low, double high, double step) {
  /** An axis is this much longer than its values need. */
  static final double MARGIN = 1.12;

  private static final double[] CLOCK_STEPS = {
    5, 10, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 14400
  };

  /** Covers the values with a margin, and at least the least span. */
  static Axis of(DoubleStream values, double leastSpan, int ticks, boolean clock) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    double middle = range.getCount() == 0 ? 0 : (range.getMin() + range.getMax()) / 2;
    double span =
        MARGIN * Math.max(leastSpan, range.getCount() == 0 ? 0 : range.getMax() - range.getMin());
    double rough = span / Math.max(2, ticks);
    double decade = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        (clock
                ? Arrays.stream(CLOCK_STEPS)
                : DoubleStream.of(1, 2, 5, 10).map(factor -> factor * decade))
            .filter(candidate -> candidate >= rough)
            .findFirst()
            .orElse(rough);
    return new Axis(middle - span / 2, middle + span / 2, step);
  }

  double[] ticks() {
    return LongStream.rangeClosed((long) Math.ceil(low / step), (long) Math.floor(high / step))
        .mapToDouble(i -> i * step)
        .toArray();
  }

  /** From 0 at the low end to 1 at the high end. */
  double share(double value) {
    return (value - low) / (high - low);
  }

  String label(double tick) {
    return Print.decimal(tick, (int) Math.max(0, -Math.floor(Math.log10(step) + 1e-9)));
  }

  String clockLabel(double tick) {
    String time = Print.clock(tick, 0);
    return step < 60 ? time : time.substring(0, time.length() - 3);
  }

  /** A part of it, from a share on, with about as many ticks. */
  Axis part(double from, double share, int ticks, boolean clock) {
    return share == 1 && from == 0
        ? this
        : of(
            DoubleStream.of(low + (from + share / 2) * (high - low)),
            share * (high - low) / MARGIN,
            ticks,
            clock);
  }
}
