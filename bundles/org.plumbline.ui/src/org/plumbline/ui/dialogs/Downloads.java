package org.plumbline.ui.dialogs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.plumbline.astro.store.DataFolder;
import org.plumbline.astro.store.DataUpdate;
import org.plumbline.core.fault.FileFault;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.session.Sessions;

/** Downloads of data, with a progress bar. */
public final class Downloads {
  private Downloads() {}

  /** Fetches the Earth's orientation for some days, and has every open campaign reduced with it. */
  public static void earthOrientation(Sessions sessions, int[] days) {
    Dialogs.attempt(
        "Earth Orientation",
        () -> Dialogs.busy("Downloading", monitor -> fetch(DataUpdate.sourcesFor(days), monitor)));
    sessions.reload();
  }

  /** One source that fails does not stop the others. */
  static Void fetch(List<DataUpdate.Source> sources, IProgressMonitor monitor) throws IOException {
    var update = new DataUpdate(DataFolder.ofUser(), DataUpdate.USUAL_TIMEOUT, System.getenv());
    var failures = new ArrayList<String>();
    for (DataUpdate.Source source : sources) {
      try {
        update.fetch(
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
