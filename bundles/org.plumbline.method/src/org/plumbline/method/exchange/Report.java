package org.plumbline.method.exchange;

import java.util.List;

/** The content of a report. Formats use this interface and do not implement it. */
public interface Report {
  String title();

  /** The results table at full precision: scope, id, quantity, value, sigma, unit. */
  TextTable results();

  /** The report's tables as a reader sees them, in order. */
  List<TextTable> tables();
}
