package org.plumbline.ui.dialogs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.OperationCanceledException;
import org.plumbline.api.internal.Measuring;
import org.plumbline.io.Input;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.file.CampaignFile;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.common.Settings;
import org.plumbline.ui.session.Recovery;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.session.Sessions;

/** The ways in which a campaign gets from a file into the workbench. */
public final class Opening {
  private final Sessions sessions;
  private final Map<Path, FutureTask<Input>> prefetched = new HashMap<>();

  private final Measurements progress = new Measurements();

  public Opening(Sessions sessions) {
    this.sessions = sessions;
  }

  /** Begins to read a file while the window is still being built. */
  public void prefetch(Path path) {
    var task = reading(path);
    prefetched.put(path, task);
    var thread = new Thread(task, "Reading " + path.getFileName());
    thread.setDaemon(true);
    thread.start();
  }

  private FutureTask<Input> reading(Path path) {
    sessions.toolbox().data().loadAhead();
    Measuring measuring = progress.with(sessions.toolbox());
    return new FutureTask<>(() -> measuring.read(path));
  }

  private Input read(Path path) throws IOException {
    FutureTask<Input> task =
        Objects.requireNonNullElseGet(prefetched.remove(path), () -> reading(path));
    return Dialogs.busy(
        "Opening " + path,
        monitor -> {
          try {
            progress.showIn(monitor);
            task.run();
            return task.get();
          } catch (ExecutionException | InterruptedException e) {
            if (e.getCause() instanceof OperationCanceledException cancelled) {
              throw cancelled;
            }
            throw e.getCause() instanceof IOException failure
                ? failure
                : new IOException(path + " cannot be read: " + e.getCause(), e);
          }
        });
  }

  public void choose() {
    Dialogs.fileToOpen("Open", "*.campaign;*.xlsx").ifPresent(this::open);
  }

  /**
   * Opens a campaign file, or imports a field book; one with names of its own through the wizard.
   */
  public void open(Path path) {
    Dialogs.attempt(
        "Open",
        () -> {
          for (Session session : sessions.all()) {
            Optional<Path> file = session.storage().file().filter(Files::exists);
            if (file.isPresent() && Files.exists(path) && Files.isSameFile(file.get(), path)) {
              session.show();
              return;
            }
          }
          Input input = read(path);
          if (!CampaignFile.isCampaign(path)
              && Stream.of(BookTable.values())
                  .allMatch(table -> table.rows(input.campaign()).isEmpty())
              && !input.campaign().getAttachments().isEmpty()) {
            ImportWizard.open(sessions, path);
            return;
          }
          boolean own = CampaignFile.isCampaign(path);
          Session opened = sessions.open(input, own ? path.toAbsolutePath() : null, !own);
          if (!own) {
            opened.setBook(path);
          }
          Settings.remember(path);
        });
  }

  /** An example closes without a question unless it was edited. */
  public void example(Path folder) {
    Dialogs.attempt(
        "Open Example",
        () -> sessions.open(new Input(read(folder).campaign(), List.of()), null, false));
  }

  /** Opens a campaign's file anew. Unsaved work stays open beside it, with its recovery copy. */
  public void reload(Session session) {
    session.storage().finishSaving();
    session
        .storage()
        .file()
        .ifPresent(
            file ->
                Dialogs.attempt(
                    "Load",
                    () -> {
                      Input fresh = read(file);
                      session.commitInput();
                      boolean unsaved = session.storage().isDirty();
                      sessions.open(fresh, file, false);
                      if (unsaved) {
                        session.setAside();
                      } else {
                        session.discard();
                      }
                    }));
  }

  public void offerRecovery() {
    Dialogs.attempt(
        "Recovery",
        () -> {
          for (Recovery.Orphan orphan : Recovery.orphans()) {
            Dialogs.attempt("Recovery", () -> offer(orphan));
          }
        });
  }

  private void offer(Recovery.Orphan orphan) throws IOException, CoreException {
    Input work = read(orphan.copy());
    boolean newer =
        orphan
            .origin()
            .filter(file -> file.toFile().lastModified() > orphan.copy().toFile().lastModified())
            .isPresent();
    int answer =
        Dialogs.ask(
            "Unsaved Work",
            "Plumbline ended with unsaved work in “"
                + work.campaign().getName()
                + "”"
                + orphan.origin().map(file -> " (" + file + ")").orElse("")
                + "."
                + (newer
                    ? " That file has been saved since, so the work opens as a campaign of its own."
                    : ""),
            "Recover",
            "Discard",
            "Later");
    if (answer == 0) {
      Path file = newer ? null : orphan.origin().orElse(null);
      List<Session> outdated =
          sessions.all().stream()
              .filter(
                  open ->
                      file != null
                          && open.storage().file().equals(Optional.of(file))
                          && !open.storage().isDirty())
              .toList();
      sessions.open(work, file, true).storage().keepNow();
      outdated.forEach(Session::discard);
    }
    if (answer == 0 || answer == 1) {
      orphan.delete();
    }
  }
}
