package org.plumbline.ui.common;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.plumbline.reduction.input.Progress;

/** Runs one computation at a time for a view, with a button that cancels it. */
public final class BackgroundWork {
  private final Button cancel;
  private final Consumer<String> status;
  private Job running;

  /** The status is told what is under way or why it failed; the empty string when all is well. */
  public BackgroundWork(Composite buttons, Consumer<String> status) {
    this.status = status;
    cancel = Buttons.push(buttons, "Cancel", () -> end("Cancelled."));
    cancel.setEnabled(false);
    cancel.addDisposeListener(event -> Optional.ofNullable(running).ifPresent(Job::cancel));
  }

  /**
   * The work must not touch a widget or an open campaign; its result is shown on the window's
   * thread.
   */
  public <T> void start(String task, Function<Progress, T> work, Consumer<T> show) {
    end(task + "…");
    Display display = cancel.getDisplay();
    running =
        Job.create(
            task,
            monitor -> {
              Job self = Job.getJobManager().currentJob();
              Runnable ending = run(task, () -> work.apply(Dialogs.cancellable(monitor)), show);
              Dialogs.later(
                  display,
                  () -> {
                    if (running == self && !cancel.isDisposed()) {
                      ending.run();
                    }
                  });
            });
    cancel.setEnabled(true);
    running.schedule();
  }

  private <T> Runnable run(String task, Supplier<T> work, Consumer<T> show) {
    try {
      T result = work.get();
      return () -> {
        end("");
        show.accept(result);
      };
    } catch (OperationCanceledException e) {
      return () -> end("Cancelled.");
    } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
      String message = Dialogs.explain(task, e);
      return () -> end(message);
    }
  }

  /** Drops the work under way, whose input has changed. */
  public void abandon() {
    end("");
  }

  private void end(String message) {
    if (running != null) {
      running.cancel();
      running = null;
    }
    cancel.setEnabled(false);
    status.accept(message);
  }
}
