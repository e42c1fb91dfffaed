package org.plumbline.reduction.testing;

import java.util.List;

/** Supplies the hypotheses about a model. */
public interface Hypotheses {
  /** Those that may be significant, judging by the tests of the single observations. */
  List<Hypothesis> worthTesting(ObservationTests tests);
}
