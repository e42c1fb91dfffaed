package org.plumbline.ui.session;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.plumbline.api.internal.OpenBook;
import org.plumbline.astro.store.SkyData;
import org.plumbline.model.Night;
import org.plumbline.model.snapshot.SnapshotReader;
import org.plumbline.plugins.Extensions;
import org.plumbline.reduction.adjustment.NightCache;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.result.Results;
import org.plumbline.ui.common.Dialogs;

/** Keeps a campaign's results up to date in a background job; an edit cancels the run before it. */
public final class LiveResults {
  /** What a run works with; it is replaced when the user's data or plug-ins change. */
  private record Tools(
      Extensions extensions, SkyData data, SnapshotReader reader, NightCache kept) {}

  private final Session session;
  private final Display display = Display.getCurrent();
  private final AtomicInteger edits = new AtomicInteger();
  private final Job job = Job.create("Reducing", this::run);
  private volatile Tools tools;
  private volatile boolean stopped;
  private ResultIndex index;
  private int shown = -1;
  private String failure = "";

  LiveResults(Session session) {
    this.session = session;
  }

  /** Empty until the first run ends. */
  public Optional<ResultIndex> index() {
    return Optional.ofNullable(index);
  }

  /** Whether the campaign was edited after these results were computed. */
  public boolean isStale() {
    return shown != edits.get();
  }

  /** What to tell the user above stale results; the empty string for fresh ones. */
  public String state() {
    if (!isStale()) {
      return "";
    } else if (!failure.isEmpty()) {
      return (index == null ? "" : "Out of date. ") + failure;
    }
    return index == null ? "Reducing…" : "Out of date; reducing…";
  }

  public void restart() {
    Extensions extensions = session.toolbox().extensions();
    tools =
        new Tools(
            extensions,
            session.toolbox().data(),
            new SnapshotReader(extensions.methods()),
            new NightCache());
    changed(List.of());
  }

  void changed(Collection<Night> nights) {
    synchronized (session.campaign()) {
      nights.forEach(tools.reader()::forget);
      edits.incrementAndGet();
    }
    failure = "";
    job.cancel();
    job.setPriority(Job.INTERACTIVE);
    job.schedule();
  }

  void stop() {
    stopped = true;
    job.cancel();
  }

  private IStatus run(IProgressMonitor monitor) {
    Tools used = tools;
    int edit = edits.get();
    try {
      Snapshot snapshot;
      synchronized (session.campaign()) {
        edit = edits.get();
        snapshot = used.reader().read(session.campaign());
      }
      Results results =
          used.extensions()
              .reducer()
              .reduce(snapshot, used.data(), used.kept(), Dialogs.cancellable(monitor));
      show(edit, OpenBook.complete(results, session.importFaults(), used.extensions()));
    } catch (OperationCanceledException e) {
      fail(edit, "The reduction was cancelled; any edit starts it again.");
    } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
      fail(edit, Dialogs.explain("The reduction", e));
    }
    return Status.OK_STATUS;
  }

  private void show(int edit, Results results) {
    onWindowThread(
        edit,
        () -> {
          try {
            index = new ResultIndex(session.campaign(), results);
            shown = edit;
          } catch (RuntimeException e) {
            failure = Dialogs.explain("The reduction", e);
          }
        });
  }

  private void fail(int edit, String message) {
    onWindowThread(edit, () -> failure = message);
  }

  private void onWindowThread(int edit, Runnable update) {
    Dialogs.later(
        display,
        () -> {
          if (edit == edits.get() && !stopped) {
            update.run();
            session.sessions().tell(Sessions.Change.RESULTS);
          }
        });
  }
}
