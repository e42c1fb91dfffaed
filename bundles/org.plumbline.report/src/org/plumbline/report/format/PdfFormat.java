package org.plumbline.report.format;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Component;
import org.plumbline.method.exchange.Report;
import org.plumbline.method.exchange.ReportFormat;

/** The document as PDF. */
@Component
public final class PdfFormat implements ReportFormat {
  @Override
  public String extension() {
    return "pdf";
  }

  @Override
  public void write(Report report, OutputStream out) throws IOException {
    PdfWriter.write(report.title(), report.blocks(), out);
  }
}
