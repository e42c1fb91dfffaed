package org.plumbline.ui.session;

import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.plumbline.analysis.Blunder;
import org.plumbline.analysis.Snooping;
import org.plumbline.astro.store.AtomicFile;
import org.plumbline.model.Night;
import org.plumbline.reduction.Reducer;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.snapshot.Snapshot;
import org.plumbline.reduction.snapshot.SnapshotReader;

/** Keeps a campaign's results up to date in a background job; an edit cancels the run before it. */
public final class LiveResults {
  private final Session session;
  private final Display display = Display.getCurrent();
  private final AtomicInteger edits = new AtomicInteger();
  private final Map<NightResult, List<Blunder>> tested = new IdentityHashMap<>();
  private final Job job = Job.create("Reducing", this::run);
  private volatile SnapshotReader reader;
  private volatile Reducer reducer;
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
    return !isStale()
        ? ""
        : failure.isEmpty()
            ? index == null ? "Reducing…" : "Out of date; reducing…"
            : "Out of date. " + failure;
  }

  public Reducer reducer() {
    return reducer;
  }

  public void restart() {
    reader = new SnapshotReader(Sessions.extensions().methods());
    reducer = new Reducer(Sessions.data());
    changed(List.of());
  }

  void changed(Collection<Night> nights) {
    nights.forEach(reader::forget);
    edits.incrementAndGet();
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
    int edit;
    Snapshot snapshot;
    synchronized (session.campaign()) {
      edit = edits.get();
      snapshot = reader.read(session.campaign());
    }
    Runnable check =
        () -> {
          if (monitor.isCanceled()) {
            throw new OperationCanceledException();
          }
        };
    try {
      Results results = reducer.reduce(snapshot, (done, total) -> check.run());
      // The results come first; the search for blunders in the changed nights follows.
      boolean complete = results.nights().stream().allMatch(tested::containsKey);
      publish(edit, results);
      if (!complete) {
        findBlunders(results, check);
        publish(edit, results);
      }
    } catch (OperationCanceledException e) {
      fail(edit, "The reduction was cancelled; any edit starts it again.");
    } catch (UncheckedIOException e) {
      fail(edit, AtomicFile.explain(e.getCause()));
    }
    return Status.OK_STATUS;
  }

  private void findBlunders(Results results, Runnable check) {
    var snooping = new Snooping(reducer, results);
    Set<NightResult> current = Collections.newSetFromMap(new IdentityHashMap<>());
    current.addAll(results.nights());
    tested.keySet().retainAll(current);
    for (NightResult night : results.nights()) {
      check.run();
      tested.computeIfAbsent(night, any -> snooping.of(night).blunders());
    }
  }

  private void publish(int edit, Results results) {
    List<Blunder> blunders =
        results.nights().stream()
            .flatMap(night -> tested.getOrDefault(night, List.of()).stream())
            .toList();
    onWindowThread(
        edit,
        () -> {
          index = new ResultIndex(results, blunders, session.importFaults());
          shown = edit;
        });
  }

  private void fail(int edit, String message) {
    onWindowThread(edit, () -> failure = message);
  }

  private void onWindowThread(int edit, Runnable update) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (edit == edits.get() && !stopped) {
              update.run();
              Sessions.tell(Sessions.Change.RESULTS);
            }
          });
    }
  }
}
