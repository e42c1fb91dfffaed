package org.plumbline.report.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.plumbline.io.WorkbookWriter;
import org.plumbline.method.exchange.Report;
import org.plumbline.method.exchange.ReportFormat;

/** The report's data as a workbook, with numbers as numbers. */
@Component
public final class XlsxFormat implements ReportFormat {
  private static final Set<String> NUMBERS =
      Set.of(
          "value",
          "sigma",
          "residual_arcsec",
          "redundancy",
          "test",
          "observed_s",
          "residual_s",
          "sigma_s");

  @Override
  public String extension() {
    return "xlsx";
  }

  @Override
  public void write(Report report, OutputStream out) throws IOException {
    WorkbookWriter.write(report.data(), (table, header) -> NUMBERS.contains(header), out);
  }
}
