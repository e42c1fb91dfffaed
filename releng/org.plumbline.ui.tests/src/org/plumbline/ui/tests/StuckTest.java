package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.plumbline.reduction.Reducer;
import org.plumbline.reduction.input.Progress;

/** Nothing hangs: long work can be cancelled, and a failure is told and logged. */
class StuckTest extends WorkbenchFixture {
  private ServiceRegistration<Reducer> registration;

  /** Puts a reducer in front of the real one, which runs a hook before each piece of work. */
  private void intercept(Progress hook) {
    Reducer real = Ui.call(() -> Ui.sessions().toolbox().extensions().reducer());
    registration =
        FrameworkUtil.getBundle(StuckTest.class)
            .getBundleContext()
            .registerService(
                Reducer.class,
                real.watched(hook),
                FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, 1)));
  }

  @AfterEach
  void restore() {
    registration.unregister();
  }

  @Test
  void aFailedReductionIsToldAndLogged() {
    Ui.follow("zurich-1927");
    intercept(
        (done, total) -> {
          throw new IllegalStateException("planted by a test");
        });
    new Grid().select("time", 0);
    Keys.type("21:21:01\r");
    Label state = Ui.find(Label.class, "results state");
    Ui.until("the failure", () -> state.getText().contains("Help › Show Log"));
    Menus.bar("Help", "Show Log");
    Ui.assertHolds(
        Ui.call(Ui.find(Text.class, "log")::getText), "IllegalStateException: planted by a test");
  }

  @Test
  void cancelTakesBackAnAnalysis() {
    Ui.follow("alpine-profile");
    intercept(Progress.NONE);
    Ui.view("analysis");
    Ui.settle();
    for (String task : List.of("Monte Carlo", "Analyse Campaign")) {
      Job.getJobManager().suspend();
      try {
        Ui.press(task);
        Ui.until("the work", () -> !isIdle());
        Ui.press("Cancel");
        Ui.until("the end", StuckTest::isIdle);
        assertFalse(Ui.isEnabled("Cancel"));
      } finally {
        Job.getJobManager().resume();
      }
    }
  }

  private static boolean isIdle() {
    return Stream.of(Job.getJobManager().find(null)).allMatch(Job::isSystem);
  }

  @Test
  void cancelStopsPlanning() {
    Ui.follow("alpine-profile");
    var gate = new Semaphore(0);
    var calls = new AtomicInteger();
    intercept(
        (done, total) -> {
          calls.incrementAndGet();
          gate.acquireUninterruptibly();
          gate.release();
        });
    Ui.view("planning");
    Ui.press("Plan");
    Ui.until("the work", () -> calls.get() > 0);
    Ui.press("Cancel");
    assertFalse(Ui.isEnabled("Cancel"));
    gate.release();
    Ui.until("the end", StuckTest::isIdle);
    // Only the calls that had begun, one on each thread, come to an end.
    assertTrue(calls.get() <= Runtime.getRuntime().availableProcessors() + 1, calls::toString);
    assertFalse(Ui.isEnabled("Add as Night"));
  }
}
