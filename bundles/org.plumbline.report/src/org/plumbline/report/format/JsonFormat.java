package org.plumbline.report.format;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Component;
import org.plumbline.method.exchange.Report;
import org.plumbline.method.exchange.ReportFormat;

/** The report's tree as JSON (docs/report.schema.json). */
@Component
public final class JsonFormat implements ReportFormat {
  @Override
  public String extension() {
    return "json";
  }

  @Override
  public void write(Report report, OutputStream out) throws IOException {
    Json.write(report.tree(), out);
  }
}
