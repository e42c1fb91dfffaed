package org.plumbline.core.file;

import java.io.IOException;
import java.io.OutputStream;

/** Writes the content of a file. It may close the stream. */
@FunctionalInterface
public interface Content {
  void writeTo(OutputStream out) throws IOException;
}
