package org.plumbline.ui.dialogs;

import java.io.IOException;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.plumbline.api.internal.DataImport;
import org.plumbline.astro.store.DataFolder;
import org.plumbline.astro.store.DataUpdate;
import org.plumbline.ui.common.Buttons;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.session.Sessions;

/** The star and Earth-orientation data, with add and update. */
final class DataPage extends PreferencePages.ListPage {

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
            "Add IERS finals2000A, C04 or C01, Leap_Second.dat, hip2.dat, the Hipparcos-2 bright-star file, the parts of Tycho-2, a Gaia extract in CSV, or a stars table. Update downloads about 20 MB from the IERS and the CDS.",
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
    Buttons.push(
        buttons,
        "&Update from the Internet",
        () -> change("Downloading", monitor -> Downloads.fetch(DataUpdate.sources(), monitor)));
    return area;
  }
}
