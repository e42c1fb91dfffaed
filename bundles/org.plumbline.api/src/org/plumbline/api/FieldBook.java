package org.plumbline.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.plumbline.api.internal.Measuring;
import org.plumbline.api.internal.OpenBook;
import org.plumbline.astro.store.DataFolder;
import org.plumbline.astro.store.SkyData;
import org.plumbline.core.fault.FileFault;
import org.plumbline.io.BookFiles;
import org.plumbline.io.Outputs;
import org.plumbline.method.Method;
import org.plumbline.method.exchange.Reduction;
import org.plumbline.plugins.Extensions;
import org.plumbline.reduction.input.Progress;
import org.plumbline.report.CampaignReport;
import org.plumbline.report.PublicReduction;
import org.plumbline.report.ReportFiles;

/**
 * A field book or a campaign, as it was when it was opened. It needs no OSGi and no display. Stars
 * and Earth orientation are the built-in ones, and those in the user's folder.
 *
 * @since 1.2
 */
public final class FieldBook {
  /** How deep a report goes. */
  public enum Depth {
    SUMMARY,
    NIGHTS,
    FULL
  }

  private final OpenBook book;
  private final Extensions extensions;
  private final Outputs outputs;

  private FieldBook(Path path, OpenBook book, Extensions extensions) {
    outputs =
        new Outputs(extensions.importers(), note -> System.err.println(note))
            .reads(path, book.campaign());
    this.book = book;
    this.extensions = extensions;
  }

  /**
   * Reads a folder of CSV tables, an xlsx workbook or a .campaign file. A faulty cell does not
   * throw: it is among the reduction's messages, and what rests on it has no result.
   *
   * @param methods of your own, beside the built-in ones and those that jars on the class path list
   *     in META-INF/services
   * @throws IOException with file, cause and remedy, if the book cannot be read
   * @throws IllegalArgumentException if a method cannot be used
   */
  public static FieldBook open(Path path, Method... methods) throws IOException {
    Extensions extensions = Extensions.forLibrary(List.of(methods));
    for (Method method : methods) {
      String problem = extensions.problems().get(method.getClass().getName());
      if (problem != null) {
        throw new IllegalArgumentException(problem);
      }
    }
    try {
      var data = new SkyData(DataFolder.ofUser());
      return new FieldBook(
          path,
          new OpenBook(new Measuring(extensions, data, Progress.NONE).read(path), extensions, data),
          extensions);
    } catch (IOException e) {
      throw FileFault.of(e);
    }
  }

  /**
   * Reduces it, once. Look at the messages before you trust a result.
   *
   * @throws java.io.UncheckedIOException if a data file in the user's folder is damaged
   */
  public synchronized Reduction reduce() {
    return new PublicReduction(book.results(Progress.NONE));
  }

  /**
   * Writes the report in the format of the file's ending: html, pdf, xlsx, csv, json or geojson. It
   * is not written onto one of the book's own files. If it replaces another field book, that is
   * first kept as a backup, with a note on standard error.
   */
  public synchronized void writeReport(Path file, Depth depth) throws IOException {
    new ReportFiles(extensions.formats())
        .write(
            book.report(
                CampaignReport.Detail.valueOf(depth.name()),
                BookFiles.extension(file),
                Progress.NONE),
            file,
            outputs);
  }
}
