package org.plumbline.method.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Makes observations of files that a table of the book names, such as star images. Unlike an {@link
 * Importer} it knows the stations, clocks and stars. Publish it as an OSGi service.
 *
 * @since 1.2
 */
public interface Measurer {
  /**
   * What was made.
   *
   * @param tables their rows are added to the book's; see {@link Importer#SOURCE}
   * @param messages with the code "frame-failed", "frame-left-out" or "frame-doubtful". An error
   *     among them does not keep the rest from being reduced.
   */
  record Outcome(List<TextTable> tables, List<Message> messages) {
    public Outcome {
      tables = List.copyOf(tables);
      messages = List.copyOf(messages);
    }
  }

  /**
   * The names of the tables that it reads, in lower case. It is called for a book that has the
   * first.
   */
  List<String> tables();

  /** Measures what the observations do not hold yet; it is called whenever the book is read. */
  Outcome measure(Bench bench);

  /**
   * Writes simulated files for the table's rows, with the book's stations as the truth.
   *
   * @param folder exists; its files are then moved to the bench's folder, together with the book
   * @param noise multiplies every error
   * @return rows to add to the book
   * @throws IOException with cause and remedy
   */
  default List<TextTable> simulate(Bench bench, Path folder, long seed, double noise)
      throws IOException {
    throw new IOException("The files of the table " + tables().get(0) + " cannot be simulated.");
  }
}
