package org.plumbline.method.exchange;

import java.io.IOException;
import java.io.OutputStream;

/** Writes a report as one kind of file. Publish it as an OSGi service. */
public interface ReportFormat {
  /** The ending of the files it writes, in lower case and without the dot. */
  String extension();

  /** Writes the same bytes for the same report, and leaves the stream open. */
  void write(Report report, OutputStream out) throws IOException;
}
