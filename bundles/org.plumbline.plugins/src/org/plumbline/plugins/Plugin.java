package org.plumbline.plugins;

import java.nio.file.Path;
import java.util.List;

/**
 * A jar in the user's folder. The problem is the empty string if all of it runs, or is disabled.
 */
public record Plugin(
    String id, String version, Path file, List<String> provides, String problem, boolean enabled) {
  public String state() {
    if (!enabled) {
      return "disabled";
    }
    return problem.isEmpty() ? "running" : problem;
  }
}
