package org.plumbline.ui.dialogs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.plumbline.api.internal.Measuring;
import org.plumbline.core.notation.Words;
import org.plumbline.io.BookFiles;
import org.plumbline.io.BookImport;
import org.plumbline.model.Campaign;
import org.plumbline.reduction.input.Progress;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.session.Toolbox;

/** Measures the images that a campaign names, with a progress bar and a button to cancel. */
public final class Measurements implements Progress {
  private IProgressMonitor monitor = new NullProgressMonitor();
  private int shown = -1;

  /** The work may have begun before there is a window to show it in. */
  synchronized void showIn(IProgressMonitor other) {
    monitor = other;
    shown = -1;
  }

  @Override
  public synchronized void reached(int done, int total) {
    if (monitor.isCanceled()) {
      throw new OperationCanceledException();
    }
    if (shown < 0) {
      monitor.beginTask("Measuring " + Words.count(total, "frame"), total);
      shown = 0;
    }
    monitor.worked(Math.max(0, done - shown));
    shown = Math.max(shown, done);
  }

  Measuring with(Toolbox toolbox) {
    return new Measuring(toolbox.extensions(), toolbox.data(), this);
  }

  /** Adds the rows of the frames that have none yet, as one edit. */
  public static void addTo(Session session, Path folder) throws IOException {
    session.commitInput();
    var progress = new Measurements();
    Measuring measuring = progress.with(session.toolbox());
    if (measuring.measurersOf(session.campaign()).isEmpty()) {
      return;
    }
    Campaign frozen = EcoreUtil.copy(session.campaign());
    BookFiles made =
        Dialogs.busy(
            "Measuring",
            monitor -> {
              progress.showIn(monitor);
              return measuring.measure(frozen, folder, List.of());
            });
    session.setFolder(folder);
    var faults =
        new ArrayList<>(
            session.importFaults().stream()
                .filter(fault -> !Measuring.CODES.contains(fault.code()))
                .toList());
    if (made.tables().isEmpty()) {
      faults.addAll(made.faults());
      session.setImportFaults(faults);
      session.live().restart();
    } else {
      session.edit(
          "Measure Frames",
          editor -> {
            faults.addAll(BookImport.into(editor, made));
            session.setImportFaults(faults);
          });
    }
  }

  /** The command: it asks where the images are, unless that is known. */
  public static void ask(Session session) {
    if (new Measurements().with(session.toolbox()).measurersOf(session.campaign()).isEmpty()) {
      Dialogs.ask(
          "Measure Frames",
          "The campaign has no table of frames. Import a book that has one.",
          "OK");
      return;
    }
    session
        .folder()
        .or(() -> Dialogs.folder("The folder from which the frames' names count"))
        .ifPresent(folder -> Dialogs.attempt("Measure Frames", () -> addTo(session, folder)));
  }
}
