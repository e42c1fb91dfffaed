package org.plumbline.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.file.Log;
import org.plumbline.io.BookFiles;
import org.plumbline.io.Outputs;
import org.plumbline.method.exchange.ReportFormat;
import org.plumbline.report.document.Document;
import org.plumbline.report.format.HtmlWriter;
import org.plumbline.report.format.PdfWriter;

/**
 * Writes a report in the format that a file's name asks for. A failure leaves the old file as it
 * was.
 */
public final class ReportFiles {
  /** These are offered first. */
  private static final List<String> USUAL = List.of("html", "pdf", "xlsx");

  private final Map<String, ReportFormat> formats;

  public ReportFiles(Map<String, ReportFormat> formats) {
    this.formats = formats;
  }

  public List<String> extensions() {
    return Stream.concat(USUAL.stream(), formats.keySet().stream()).distinct().toList();
  }

  /** Whether a plain document, such as a programme, can be written to the file. */
  public static boolean isPaged(Path file) {
    return BookFiles.extension(file).matches("html|pdf");
  }

  public static void write(Document document, Path file, Outputs outputs) throws IOException {
    outputs.result(
        file,
        out -> {
          if (BookFiles.extension(file).equals("pdf")) {
            PdfWriter.write(document.title(), document.blocks(), out);
          } else {
            HtmlWriter.write(document.title(), document.blocks(), out);
          }
        });
  }

  public void write(CampaignReport report, Path file, Outputs outputs) throws IOException {
    String extension = BookFiles.extension(file);
    if (!formats.containsKey(extension)) {
      throw new FileFault(
          FaultCode.FORMAT_UNKNOWN,
          file
              + " has no known format. End its name in one of ."
              + String.join(", .", extensions())
              + ".");
    }
    try {
      outputs.result(file, out -> formats.get(extension).write(report, out));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      if (report.hasFailed()) {
        throw e;
      }
      Log.write("The format ." + extension + " failed.", e);
      throw new FileFault(
          FaultCode.PLUGIN_FAILED,
          "The format ."
              + extension
              + " failed ("
              + e
              + "). Tell its author; the log or --debug has the details.",
          e);
    }
  }
}
