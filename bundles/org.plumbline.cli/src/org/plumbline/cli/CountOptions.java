package org.plumbline.cli;

import org.plumbline.planning.PlanRequest;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** How many pointings a set has, for forecast and plan. */
final class CountOptions {
  @Option(
      names = "--transits",
      paramLabel = "N",
      defaultValue = PlanRequest.TRANSITS,
      description = "n, on each star.")
  private int transits;

  @Option(
      names = "--pole-pointings",
      paramLabel = "N",
      defaultValue = PlanRequest.POLE_POINTINGS,
      description = "n′, on the pole star.")
  private int polePointings;

  void check(CommandLine.Model.CommandSpec command, int most) {
    Notation.within(command, "--transits", transits, 1, most);
    Notation.within(command, "--pole-pointings", polePointings, 1, most);
  }

  int transits() {
    return transits;
  }

  int polePointings() {
    return polePointings;
  }
}
