package org.plumbline.report.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.file.AtomicFile;
import org.plumbline.io.BookFiles;
import org.plumbline.method.exchange.ReportFormat;
import org.plumbline.report.CampaignReport;
import org.plumbline.report.document.Document;

/**
 * Writes a report in the format that a file's name asks for. A failure leaves the old file as it
 * was.
 */
public final class ReportFiles {
  /** The formats that need more of a report than the public interface has. */
  private static final List<String> OWN = List.of("html", "pdf", "xlsx", "json", "geojson");

  private final Map<String, ReportFormat> services;

  public ReportFiles(Map<String, ReportFormat> services) {
    this.services = services;
  }

  public List<String> extensions() {
    return Stream.concat(OWN.stream(), services.keySet().stream()).distinct().toList();
  }

  /** Whether a plain document, such as a programme, can be written to the file. */
  public static boolean isPaged(Path file) {
    return BookFiles.extension(file).matches("html|pdf");
  }

  public static void write(Document document, Path file) throws IOException {
    AtomicFile.write(
        file,
        out -> {
          if (BookFiles.extension(file).equals("pdf")) {
            PdfWriter.write(document, out);
          } else {
            HtmlWriter.write(document, out);
          }
        });
  }

  public void write(CampaignReport report, Path file) throws IOException {
    String extension = BookFiles.extension(file);
    switch (extension) {
      case "html", "pdf" -> write(report.document(), file);
      case "xlsx" -> AtomicFile.write(file, out -> XlsxReport.write(report, out));
      case "json" ->
          AtomicFile.write(
              file,
              out -> JsonReport.write(report, report.detail() == CampaignReport.Detail.FULL, out));
      case "geojson" -> AtomicFile.write(file, out -> GeoJsonReport.write(report, out));
      default -> {
        if (!services.containsKey(extension)) {
          throw new FileFault(
              FaultCode.FORMAT_UNKNOWN,
              file
                  + " has no known format. End its name in one of ."
                  + String.join(", .", extensions())
                  + ".");
        }
        try {
          AtomicFile.write(file, out -> services.get(extension).write(report, out));
        } catch (RuntimeException | LinkageError e) {
          throw new FileFault(
              FaultCode.PLUGIN_FAILED,
              "The format ." + extension + " failed (" + e + "). Tell its author.",
              e);
        }
      }
    }
  }
}
