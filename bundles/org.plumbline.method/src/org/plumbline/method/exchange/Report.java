package org.plumbline.method.exchange;

import java.util.List;
import java.util.Map;

/** The content of a report. Formats use this interface and do not implement it. */
public interface Report {
  String title();

  /** The results table at full precision: scope, id, quantity, value, sigma, unit. */
  TextTable results();

  /** The report's tables as a reader sees them, in order. {@link #blocks} tells them apart. */
  List<TextTable> tables();

  /**
   * The whole document, from which HTML and PDF are written: headings, prose, tables and charts.
   *
   * @since 1.2
   */
  default List<Block> blocks() {
    return List.of();
  }

  /**
   * The numbers behind the document as tables, unrounded: results, network, residuals, sheets,
   * messages and provenance, as far as the report's depth has them.
   *
   * @since 1.2
   */
  default List<TextTable> data() {
    return List.of(results());
  }

  /**
   * The same as the tree of the JSON report, by its schema: maps, lists, texts, numbers and null.
   *
   * @since 1.2
   */
  default Map<String, Object> tree() {
    return Map.of();
  }

  /**
   * Results, covariances and messages as numbers and records.
   *
   * @since 1.2
   */
  default Reduction reduction() {
    throw new UnsupportedOperationException("Only Plumbline's own reports have a reduction");
  }
}
