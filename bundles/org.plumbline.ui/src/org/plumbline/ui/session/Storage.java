package org.plumbline.ui.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.plumbline.core.fault.Fault;
import org.plumbline.io.Outputs;
import org.plumbline.model.Campaign;
import org.plumbline.model.file.CampaignFile;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.common.Settings;

/**
 * A campaign's file: whether it has all the work, and whether another program has changed it. A
 * save writes a copy in the background, so that typing goes on.
 */
public final class Storage {
  /** What the user must be told of the file. */
  public enum Notice {
    NONE,
    CHANGED,
    REMOVED,
    NOT_SAVED
  }

  /** A save under way, of the campaign as a command left it. It yields the file's state. */
  private record Save(Path target, Command last, FutureTask<String> task) {}

  private final Session session;
  private final Recovery recovery;
  private Path file;
  private String fileState;
  private boolean unsaved;
  private Command lastSaved;
  private Save save;
  private Notice notice = Notice.NONE;
  private String failure = "";
  private volatile String backup = "";

  Storage(Session session, Path file, boolean unsaved) {
    this.session = session;
    this.file = file;
    this.unsaved = unsaved;
    recovery = new Recovery(session.campaign());
    fileState = stateOf(file);
    keepRecoverable();
  }

  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  public boolean isDirty() {
    return unsaved || session.domain().stack().getUndoCommand() != lastSaved;
  }

  public Notice notice() {
    return notice;
  }

  /** Where the earlier content of a file that was replaced last is kept; else the empty string. */
  public String backup() {
    return backup;
  }

  void backupKept(Fault note) {
    backup = note.message();
    Dialogs.later(
        PlatformUI.getWorkbench().getDisplay(),
        () -> session.sessions().tell(Sessions.Change.STATE));
  }

  /** Why the last save failed. */
  public String failure() {
    return failure;
  }

  void keepRecoverable() {
    if (isDirty()) {
      recovery.keep(file);
    } else {
      recovery.drop();
    }
  }

  /** Writes the recovery copy at once. */
  public void keepNow() throws IOException {
    recovery.write();
  }

  /** Begins to save whatever the cells hold. */
  public void saveTo(Path target) {
    finishSaving();
    session.storeInput();
    Outputs outputs = session.outputs();
    Campaign frozen = EcoreUtil.copy(session.campaign());
    var begun =
        new Save(
            target,
            session.domain().stack().getUndoCommand(),
            new FutureTask<>(
                () -> {
                  outputs.book(target, CampaignFile.content(frozen));
                  return stateOf(target);
                }));
    save = begun;
    Display display = Display.getCurrent();
    Job.create(
            "Saving " + target.getFileName(),
            monitor -> {
              begun.task().run();
              Dialogs.later(
                  display,
                  () -> {
                    if (save == begun) {
                      finishSaving();
                    }
                  });
            })
        .schedule();
  }

  /** Waits for a save that is under way, and says whether the last one succeeded. */
  public boolean finishSaving() {
    Save ended = save;
    if (ended != null) {
      save = null;
      try {
        ended.task().run();
        fileState = ended.task().get();
        file = ended.target();
        lastSaved = ended.last();
        unsaved = false;
        Settings.remember(file);
        change(Notice.NONE);
      } catch (ExecutionException | InterruptedException e) {
        failure =
            Dialogs.explain(
                "Saving " + ended.target(), Objects.requireNonNullElse(e.getCause(), e));
        change(Notice.NOT_SAVED);
      }
    }
    return notice != Notice.NOT_SAVED;
  }

  private static String stateOf(Path file) {
    return file == null ? "" : file.toFile().lastModified() + " " + file.toFile().length();
  }

  /** Whether something else has changed or removed the file since it was read or saved here. */
  public boolean isChangedOnDisk() {
    return save == null && !fileState.equals(stateOf(file));
  }

  void checkDisk() {
    if (isChangedOnDisk() && notice != Notice.NOT_SAVED) {
      Notice found = Files.exists(file) ? Notice.CHANGED : Notice.REMOVED;
      if (found != notice) {
        // No file has this version now, so closing must ask, and a crash must not lose it.
        unsaved |= found == Notice.REMOVED;
        change(found);
      }
    }
  }

  /** The user keeps this version, and the next save overwrites the file. */
  public void keepOverDisk() {
    fileState = stateOf(file);
    unsaved = true;
    change(Notice.NONE);
  }

  /** The campaign goes on without a file. */
  public void detach() {
    file = null;
    keepOverDisk();
  }

  /** The user has read why a save failed. */
  public void dismiss() {
    change(Notice.NONE);
  }

  private void change(Notice next) {
    notice = next;
    keepRecoverable();
    session.sessions().tell(Sessions.Change.STATE);
  }

  void close() {
    // If a save fails this late, the copy is all that is left of the work.
    if (save == null || finishSaving()) {
      recovery.drop();
    }
  }
}
