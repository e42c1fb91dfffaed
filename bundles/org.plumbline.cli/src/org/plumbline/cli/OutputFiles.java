package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;
import org.plumbline.io.BookExport;
import org.plumbline.io.BookFiles;
import org.plumbline.io.Outputs;
import org.plumbline.model.Campaign;
import org.plumbline.plugins.Extensions;
import org.plumbline.report.ReportFiles;
import org.plumbline.report.document.Document;

/** Writes a command's document or its campaign, as each file's name asks. */
final class OutputFiles {
  private OutputFiles() {}

  /** The service through which a command writes. */
  static Outputs service(Extensions extensions) {
    return new Outputs(extensions.importers(), Terminal::fault);
  }

  static void write(
      List<Path> files, Document document, Supplier<Campaign> campaign, Outputs outputs)
      throws IOException {
    for (Path file : files) {
      if (ReportFiles.isPaged(file)) {
        ReportFiles.write(document, file, outputs);
      } else if (BookFiles.extension(file).matches("csv|json|geojson|txt")) {
        throw new FileFault(
            FaultCode.FORMAT_UNKNOWN,
            file
                + " is of a format that this command does not write. End its name in .html, .pdf, .xlsx or .campaign, or name a folder.");
      } else {
        BookExport.save(campaign.get(), file, outputs);
      }
      Terminal.say("Wrote " + file);
    }
  }
}
