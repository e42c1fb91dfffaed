package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.forms.widgets.ImageHyperlink;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.model.Observation;
import org.plumbline.ui.dialogs.Opening;
import org.plumbline.ui.session.Session;

/** Begins each test at the welcome page, and fails it for any error in the platform's log. */
abstract class WorkbenchFixture {
  protected static final Path EXAMPLES =
      Path.of(System.getProperty("plumbline.install"), "examples");

  private static final List<IStatus> ERRORS = new CopyOnWriteArrayList<>();

  @TempDir protected Path folder;

  @BeforeAll
  static void listenToTheLog() {
    Platform.addLogListener(
        (status, plugin) -> {
          if (status.matches(IStatus.ERROR)) {
            ERRORS.add(status);
          }
        });
  }

  @BeforeEach
  void start() throws IOException, InterruptedException {
    Ui.start();
  }

  @AfterEach
  void closeAndCheckTheLog() {
    Ui.run(
        () ->
            Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.getParent() != null && shell.isVisible())
                .forEach(Shell::close));
    Ui.run(() -> Ui.sessions().all().forEach(Session::discard));
    Ui.find(ImageHyperlink.class, "New campaign");
    List<IStatus> errors = List.copyOf(ERRORS);
    ERRORS.clear();
    assertEquals(List.of(), errors);
  }

  protected static void open(Path path) {
    Ui.run(() -> new Opening(Ui.sessions()).open(path));
    Ui.settle();
  }

  protected static void save(Path file) {
    Session session = Ui.session();
    assertTrue(
        Ui.call(
            () -> {
              session.storage().saveTo(file);
              return session.storage().finishSaving();
            }));
  }

  protected static List<Observation> pointings(int night) {
    return Ui.session().campaign().getNights().get(night).getObservations();
  }
}
