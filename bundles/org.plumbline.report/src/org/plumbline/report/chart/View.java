package org.plumbline.report.chart;

/** The part of a chart that is shown, in shares of the whole from its top left. */
public record View(double left, double top, double size) {
  public static final View WHOLE = new View(0, 0, 1);

  private static final double LEAST = 1e-4;

  /** Nearer by a factor, about a point given in shares of what is shown. */
  public View zoomed(double factor, double x, double y) {
    double next = Math.max(LEAST, Math.min(1, size / factor));
    return next == 1 ? WHOLE : new View(left + x * (size - next), top + y * (size - next), next);
  }

  /** Dragged by shares of what is shown. */
  public View moved(double x, double y) {
    return new View(left - x * size, top - y * size, size);
  }
}
