package org.plumbline.report.format;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Component;
import org.plumbline.io.CsvTables;
import org.plumbline.method.exchange.Report;
import org.plumbline.method.exchange.ReportFormat;
import org.plumbline.method.exchange.TextTable;

/** The results table. */
@Component
public final class CsvFormat implements ReportFormat {
  @Override
  public String extension() {
    return "csv";
  }

  @Override
  public void write(Report report, OutputStream out) throws IOException {
    TextTable results = report.results();
    CsvTables.write(results.header(), results.rows().stream(), out);
  }
}
