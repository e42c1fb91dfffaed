package org.plumbline.method.exchange;

import java.util.List;

/**
 * Finds what is doubtful in a reduction. Publish it as an OSGi service; its findings become
 * warnings in every command, report and view.
 *
 * @since 1.2
 */
public interface PlausibilityRule {
  /**
   * One doubt.
   *
   * @param scope "set", "night" or "station", with the id as the results table has it; any other
   *     means the campaign
   * @param text cause and remedy, in full sentences
   */
  record Finding(String scope, String id, String text) {}

  /** Lower case, digits and hyphens. */
  String id();

  List<Finding> check(Reduction reduction);
}
