package org.plumbline.ui.dialogs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.plumbline.api.internal.OpenBook;
import org.plumbline.astro.store.SkyData;
import org.plumbline.io.BookExport;
import org.plumbline.io.BookFiles;
import org.plumbline.io.Outputs;
import org.plumbline.plugins.Extensions;
import org.plumbline.report.CampaignReport;
import org.plumbline.report.ReportFiles;
import org.plumbline.ui.common.Choices;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.session.Session;

/** Writes the campaign as a field book, or its report, through the code of the command line. */
public final class Exports {
  private Exports() {}

  public static void tables(Session session) {
    Dialogs.folder("Export CSV tables into a folder")
        .filter(
            folder ->
                !Files.exists(folder.resolve("stations.csv"))
                        && !Files.exists(folder.resolve("observations.csv"))
                    || Dialogs.confirm(
                        "Export",
                        folder
                            + "  holds a field book. Replace its tables? The earlier book is kept beside it as a backup.",
                        "Replace"))
        .ifPresent(folder -> book(session, folder));
  }

  public static void workbook(Session session) {
    Dialogs.fileToSave("Export as Workbook", session.name(), ".xlsx")
        .ifPresent(file -> book(session, file));
  }

  private static void book(Session session, Path out) {
    session.commitInput();
    Outputs outputs = session.outputs();
    Dialogs.attempt(
        "Export",
        () ->
            Dialogs.busy(
                "Writing " + out,
                monitor -> {
                  synchronized (session.campaign()) {
                    BookExport.save(session.campaign(), out, outputs);
                  }
                  return out;
                }));
  }

  /** Asks for format, depth and file, and opens the report in the system's viewer. */
  public static void report(Session session) {
    List<String> formats = new ReportFiles(session.toolbox().extensions().formats()).extensions();
    int[] chosen = {0, CampaignReport.Detail.FULL.ordinal()};
    var dialog =
        new MessageDialog(
            Dialogs.shell(),
            "Report",
            null,
            "The report of " + session.name().replace("&", "&&") + ".",
            MessageDialog.NONE,
            0,
            "Save…",
            "Cancel") {
          @Override
          protected Control createCustomArea(Composite parent) {
            var area = new Composite(parent, SWT.NONE);
            GridLayoutFactory.swtDefaults().numColumns(2).applyTo(area);
            Choices.combo(area, "&Format", formats, chosen[0], index -> chosen[0] = index);
            Choices.combo(
                area,
                "&Depth",
                List.of(
                    "Summary",
                    "Stations and nights",
                    "Full, with residuals and computation sheets"),
                chosen[1],
                index -> chosen[1] = index);
            return area;
          }
        };
    if (dialog.open() == 0) {
      Dialogs.fileToSave("Report", session.name(), "." + formats.get(chosen[0]))
          .filter(
              file ->
                  Dialogs.attempt(
                      "Report",
                      () -> writeReport(session, file, CampaignReport.Detail.values()[chosen[1]])))
          .ifPresent(Dialogs::launch);
    }
  }

  /** Reduces afresh, so that the bytes are those that the command line writes. */
  public static void writeReport(Session session, Path file, CampaignReport.Detail detail)
      throws IOException {
    session.commitInput();
    Extensions extensions = session.toolbox().extensions();
    SkyData data = session.toolbox().data();
    Outputs outputs = session.outputs();
    outputs.check(file);
    Dialogs.busy(
        "Writing " + file,
        monitor -> {
          OpenBook book = session.snapshot(extensions, data);
          new ReportFiles(extensions.formats())
              .write(
                  book.report(detail, BookFiles.extension(file), Dialogs.cancellable(monitor)),
                  file,
                  outputs);
          return file;
        });
  }
}
