package org.plumbline.method.exchange;

import java.util.List;

/**
 * A chart of a night, for the workbench's Charts view and for reports. Publish it as an OSGi
 * service.
 *
 * @since 1.2
 */
public interface NightChart {
  /**
   * A point. Those of one series share a colour.
   *
   * @param error half the length of its bar, in the unit of y; 0 for none
   */
  record Point(String series, double x, double y, double error) {}

  String title();

  /** With its unit. */
  String horizontalTitle();

  /** With its unit. */
  String verticalTitle();

  /** Empty if the night has nothing to show. */
  List<Point> points(Reduction reduction, String night);
}
