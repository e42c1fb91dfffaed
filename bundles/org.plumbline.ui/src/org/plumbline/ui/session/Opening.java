package org.plumbline.ui.session;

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
import org.eclipse.core.runtime.CoreException;
import org.plumbline.io.Input;
import org.plumbline.method.exchange.Importer;
import org.plumbline.model.Campaign;
import org.plumbline.model.Station;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Changes;
import org.plumbline.model.book.Fields;
import org.plumbline.model.edit.RowOperations;
import org.plumbline.model.file.CampaignFile;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.common.Settings;

/** The ways in which a campaign gets into the workbench. */
public final class Opening {
  private static final Map<Path, FutureTask<Input>> PREFETCHED = new HashMap<>();

  private Opening() {}

  /** Begins to read a file while the window is still being built. */
  public static void prefetch(Path path) {
    var task = reading(path);
    PREFETCHED.put(path, task);
    var thread = new Thread(task, "Reading " + path.getFileName());
    thread.setDaemon(true);
    thread.start();
  }

  private static FutureTask<Input> reading(Path path) {
    List<Importer> importers = Sessions.extensions().importers();
    return new FutureTask<>(() -> Input.read(path, importers));
  }

  private static Input read(Path path) throws IOException {
    FutureTask<Input> task =
        Objects.requireNonNullElseGet(PREFETCHED.remove(path), () -> reading(path));
    return Dialogs.busy(
        "Opening " + path,
        monitor -> {
          try {
            task.run();
            return task.get();
          } catch (ExecutionException | InterruptedException e) {
            throw e.getCause() instanceof IOException failure
                ? failure
                : new IOException(path + " cannot be read: " + e.getCause(), e);
          }
        });
  }

  /** A campaign with one station and one night to fill in. */
  public static void create() {
    Campaign campaign = BookEditor.newCampaign("Untitled");
    var operations = new RowOperations(new BookEditor(campaign, Changes.DIRECT));
    Station station = (Station) operations.add(BookTable.STATIONS);
    operations.addNight(station);
    var session = new Session(campaign, null, false, List.of());
    if (Dialogs.attempt("New Campaign", session::open)) {
      session.reveal(station, Fields.STATION.name());
    }
  }

  public static void choose() {
    Dialogs.fileToOpen("Open", "*.campaign;*.xlsx").ifPresent(Opening::open);
  }

  /** Opens a campaign file, or imports a field book. */
  public static void open(Path path) {
    Dialogs.attempt(
        "Open",
        () -> {
          for (Session session : Sessions.all()) {
            if (session.file().filter(Files::exists).isPresent()
                && Files.exists(path)
                && Files.isSameFile(session.file().get(), path)) {
              session.show();
              return;
            }
          }
          Input input = read(path);
          boolean own = CampaignFile.isCampaign(path);
          new Session(input.campaign(), own ? path.toAbsolutePath() : null, !own, input.faults())
              .open();
          Settings.remember(path);
        });
  }

  /** An example closes without a question unless it was edited. */
  public static void example(Path folder) {
    Dialogs.attempt(
        "Open Example", () -> new Session(read(folder).campaign(), null, false, List.of()).open());
  }

  public static void offerRecovery() {
    Dialogs.attempt(
        "Recovery",
        () -> {
          for (Recovery.Orphan orphan : Recovery.orphans()) {
            Dialogs.attempt("Recovery", () -> offer(orphan));
          }
        });
  }

  private static void offer(Recovery.Orphan orphan) throws IOException, CoreException {
    Campaign campaign = read(orphan.copy()).campaign();
    boolean newer =
        orphan
            .origin()
            .filter(file -> file.toFile().lastModified() > orphan.copy().toFile().lastModified())
            .isPresent();
    int answer =
        Dialogs.ask(
            "Unsaved Work",
            "Plumbline ended with unsaved work in “"
                + campaign.getName()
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
      Sessions.all().stream()
          .filter(open -> file != null && open.file().equals(Optional.of(file)) && !open.isDirty())
          .forEach(Session::discard);
      var session = new Session(campaign, file, true, List.of());
      session.open();
      session.keepNow();
    }
    if (answer == 0 || answer == 1) {
      orphan.delete();
    }
  }
}
