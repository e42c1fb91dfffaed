package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.plumbline.model.book.BookTable;
import org.plumbline.ui.dialogs.Opening;

/** Measures the workbench with 100,000 simulated pointings. It runs only when named with -Dtest. */
class WorkbenchBenchmark extends WorkbenchFixture {
  private static long milliseconds(Runnable work) {
    long begin = System.nanoTime();
    work.run();
    return (System.nanoTime() - begin) / 1_000_000;
  }

  private static long median(IntConsumer preparation, Runnable work) {
    return IntStream.range(0, 21)
        .mapToLong(
            i -> {
              preparation.accept(i);
              return milliseconds(work);
            })
        .sorted()
        .toArray()[10];
  }

  @Test
  void measure() {
    // Made by the packaged product, so that this Java has not met the code that it measures.
    Path file = Path.of(System.getProperty("benchmark.campaign"));
    long shown = milliseconds(() -> Ui.run(() -> new Opening(Ui.sessions()).open(file)));
    long reduced = milliseconds(Ui::settle);
    var grid = new Grid();
    long edit =
        median(
            i -> {
              grid.select("level_arcsec", 5 + i);
              Keys.type("0.2");
            },
            () -> {
              Keys.type("\r");
              Ui.settle();
            });
    Ui.choose("Night", "All nights");
    grid.select("time", 0);
    long page =
        median(
            i -> {},
            () -> {
              Keys.press(SWT.PAGE_DOWN);
              grid.paint();
            });
    int pointings = BookTable.OBSERVATIONS.rows(Ui.session().campaign()).size();
    System.out.println(
        "Workbench, "
            + pointings
            + " pointings: open "
            + shown
            + " ms, first results "
            + reduced
            + " ms later, results after an edit "
            + edit
            + " ms, a page down "
            + page
            + " ms");
    assertTrue(pointings >= 100_000);
  }
}
