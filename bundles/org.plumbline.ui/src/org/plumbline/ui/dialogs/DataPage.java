package org.plumbline.ui.dialogs;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.plumbline.api.internal.DataImport;
import org.plumbline.astro.store.DataFolder;
import org.plumbline.astro.store.DataUpdate;
import org.plumbline.core.fault.FileFault;
import org.plumbline.ui.common.Buttons;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.session.Sessions;

/** The star and Earth-orientation data, with add and update. */
final class DataPage extends PreferencePages.ListPage {
  private static final Duration TIMEOUT = Duration.ofSeconds(30);

  private final DataFolder folder = DataFolder.ofUser();

  DataPage(Sessions sessions) {
    super("Star and Earth data", sessions);
  }

  @Override
  List<List<String>> rows() throws IOException {
    return folder.status().stream()
        .map(status -> List.of(status.title(), status.coverage(), status.place()))
        .toList();
  }

  @Override
  protected Control createContents(Composite parent) {
    var area = new Composite(parent, SWT.NONE);
    Composite buttons =
        build(
            area,
            "Add IERS finals2000A, C04 or C01, Leap_Second.dat, hip2.dat, the Hipparcos-2 bright-star file, or a stars table. Update downloads about 20 MB from the IERS and the CDS.",
            List.of("Data", "Covers", "Place"),
            3,
            5,
            3);
    Buttons.push(
        buttons,
        "&Add File…",
        () ->
            Dialogs.fileToOpen("Add Data", "*")
                .ifPresent(
                    file -> change("Reading " + file, monitor -> DataImport.add(folder, file))));
    Buttons.push(buttons, "&Update from the Internet", () -> change("Downloading", this::update));
    return area;
  }

  private Void update(IProgressMonitor monitor) throws IOException {
    var failures = new ArrayList<String>();
    for (DataUpdate.Source source : DataUpdate.SOURCES) {
      try {
        new DataUpdate(folder, TIMEOUT)
            .fetch(
                source,
                (bytes, total) -> {
                  monitor.subTask(source.kind().title() + ": " + (bytes >> 10) + " kB");
                  if (monitor.isCanceled()) {
                    throw new OperationCanceledException();
                  }
                });
      } catch (IOException e) {
        failures.add(FileFault.of(e).getMessage());
      }
      if (monitor.isCanceled()) {
        break;
      }
    }
    if (!failures.isEmpty()) {
      throw new IOException(String.join("\n", failures));
    }
    return null;
  }
}
