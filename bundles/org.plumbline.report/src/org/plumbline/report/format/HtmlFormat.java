package org.plumbline.report.format;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Component;
import org.plumbline.method.exchange.Report;
import org.plumbline.method.exchange.ReportFormat;

/** The document as one HTML file. */
@Component
public final class HtmlFormat implements ReportFormat {
  @Override
  public String extension() {
    return "html";
  }

  @Override
  public void write(Report report, OutputStream out) throws IOException {
    HtmlWriter.write(report.title(), report.blocks(), out);
  }
}
