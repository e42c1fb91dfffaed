package org.plumbline.core.fault;

import java.io.IOException;
import java.nio.file.Path;

/** The user has asked for a result to be written onto an input, which counts as wrong usage. */
public final class InputAsOutput extends IOException {
  public InputAsOutput(Path output, Path input) {
    super(
        "Writing "
            + output
            + " would overwrite its input"
            + (output.equals(input) ? "" : " " + input)
            + ". Choose another name.");
  }
}
