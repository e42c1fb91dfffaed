package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.widgets.ImageHyperlink;
import org.eclipse.ui.handlers.IHandlerService;
import org.plumbline.core.file.Home;
import org.plumbline.ui.WorkbenchApplication;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.session.Sessions;

/** Runs the real workbench on a thread of its own, and works it as a user would. */
final class Ui {
  private static final long PATIENCE_SECONDS = Long.getLong("ui.patience", 60);

  private Ui() {}

  static void start() throws IOException, InterruptedException {
    if (!PlatformUI.isWorkbenchRunning()) {
      ExamplePlugin.install();
      var thread =
          new Thread(new FutureTask<>(() -> new WorkbenchApplication().start(null)), "workbench");
      thread.setDaemon(true);
      thread.start();
      poll(
          "the workbench",
          () -> PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isStarting());
    }
    find(ImageHyperlink.class, "New campaign");
  }

  static <T> T call(Callable<T> work) {
    var task = new FutureTask<>(work);
    PlatformUI.getWorkbench().getDisplay().asyncExec(task);
    try {
      return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException | ExecutionException | TimeoutException e) {
      throw new AssertionError(e);
    }
  }

  static void run(Runnable work) {
    call(Executors.callable(work));
  }

  /** For work that opens a dialog, and so does not return until the test answers it. */
  static void begin(Runnable work) {
    PlatformUI.getWorkbench().getDisplay().asyncExec(work);
  }

  static void until(String what, Callable<Boolean> condition) {
    poll(what, () -> call(condition));
  }

  private static void poll(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.getAsBoolean()) {
      assertTrue(
          System.nanoTime() < deadline,
          () -> "Timed out waiting for " + what + "; the screen is in " + screenshot(what));
      java.util.concurrent.locks.LockSupport.parkNanos(2_000_000);
    }
  }

  static Stream<Control> tree(Control control) {
    return Stream.concat(
        Stream.of(control),
        control instanceof Composite parent
            ? Stream.of(parent.getChildren()).flatMap(Ui::tree)
            : Stream.empty());
  }

  private static <T extends Control> T await(Class<T> type, String what, Predicate<T> test) {
    var found = new AtomicReference<T>();
    until(
        what,
        () -> {
          Stream.of(Display.getCurrent().getShells())
              .flatMap(Ui::tree)
              .filter(type::isInstance)
              .map(type::cast)
              .filter(control -> control.isVisible() && test.test(control))
              .findFirst()
              .ifPresent(found::set);
          return found.get() != null;
        });
    return found.get();
  }

  /** The visible control that carries this name. */
  static <T extends Control> T find(Class<T> type, String id) {
    return await(type, id, control -> id.equals(control.getData(Dialogs.ID)));
  }

  /** Presses a button, and returns the text of its dialog. */
  static String press(String label) {
    Button button =
        await(
            Button.class,
            label,
            control -> control.getText().replace("&", "").equals(label) && control.isEnabled());
    String text =
        call(
            () ->
                tree(button.getShell())
                    .filter(Label.class::isInstance)
                    .map(control -> ((Label) control).getText())
                    .collect(Collectors.joining("\n")));
    begin(() -> button.notifyListeners(SWT.Selection, new Event()));
    run(() -> {});
    return text;
  }

  static void follow(String link) {
    ImageHyperlink control = find(ImageHyperlink.class, link);
    int before = call(() -> sessions().all().size());
    var enter = new Event();
    enter.character = SWT.CR;
    begin(() -> control.notifyListeners(SWT.KeyDown, enter));
    until(link, () -> sessions().all().size() > before);
    settle();
  }

  /** Xvfb has no window manager, so nothing else gives the keyboard to the window or its dialog. */
  static void activate() {
    until(
        "the window",
        () -> {
          Shell shell =
              Stream.of(Display.getCurrent().getShells())
                  .filter(one -> one.isVisible() && one.getData() instanceof Window)
                  .reduce((older, newer) -> newer)
                  .orElse(Dialogs.page().getWorkbenchWindow().getShell());
          if (shell.getDisplay().getActiveShell() != shell) {
            shell.forceActive();
          }
          return shell.getDisplay().getActiveShell() == shell
              && shell.getDisplay().getFocusControl() != null;
        });
  }

  static Shell dialog(String title) {
    return await(Shell.class, title, shell -> shell.getText().equals(title));
  }

  static Sessions sessions() {
    return PlatformUI.getWorkbench().getService(Sessions.class);
  }

  static String label(String id) {
    return call(find(Label.class, id)::getText);
  }

  static boolean isEnabled(String button) {
    return call(find(Button.class, button)::isEnabled);
  }

  static void command(String id) {
    activate();
    call(
        () -> PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(id, null));
    settle();
  }

  static Session session() {
    return call(() -> sessions().active().orElseThrow());
  }

  static void settle() {
    until(
        "fresh results",
        () -> sessions().all().stream().noneMatch(session -> session.live().isStale()));
  }

  static void page(String title) {
    CTabFolder pages = find(CTabFolder.class, "pages");
    run(
        () -> {
          var event = new Event();
          event.item =
              Stream.of(pages.getItems())
                  .filter(item -> item.getText().equals(title))
                  .findFirst()
                  .orElseThrow();
          pages.setSelection((CTabItem) event.item);
          pages.notifyListeners(SWT.Selection, event);
        });
  }

  static void view(String id) {
    call(() -> Dialogs.page().showView("org.plumbline.view." + id));
  }

  /** Types into a form's field and leaves it. */
  static void fill(String id, String text) {
    Control control = find(Control.class, id);
    run(
        () -> {
          if (control instanceof Combo combo) {
            combo.setText(text);
          } else {
            ((Text) control).setText(text);
          }
          control.notifyListeners(SWT.FocusOut, new Event());
        });
  }

  static void choose(String id, String item) {
    Combo combo = find(Combo.class, id);
    run(
        () -> {
          combo.select(combo.indexOf(item));
          combo.notifyListeners(SWT.Selection, new Event());
        });
  }

  /** The lines of a table, or the open lines of a tree, with | between the cells. */
  static String lines(String id) {
    Control control = find(Control.class, id);
    return call(
        () ->
            (control instanceof Table table
                    ? Stream.of(table.getItems())
                        .map(item -> cells(table.getColumnCount(), item::getText))
                    : Stream.of(((Tree) control).getItems())
                        .flatMap(Ui::open)
                        .map(item -> cells(((Tree) control).getColumnCount(), item::getText)))
                .collect(Collectors.joining("\n")));
  }

  private static Stream<TreeItem> open(TreeItem item) {
    return Stream.concat(
        Stream.of(item),
        item.getExpanded() ? Stream.of(item.getItems()).flatMap(Ui::open) : Stream.empty());
  }

  private static String cells(int count, IntFunction<String> text) {
    return IntStream.range(0, Math.max(1, count)).mapToObj(text).collect(Collectors.joining("|"));
  }

  static void assertHolds(String text, String part) {
    assertTrue(text.contains(part), () -> "No “" + part + "” in " + text);
  }

  private static Path screenshot(String name) {
    Path file = Home.folder().resolveSibling(name.replaceAll("\\W", "_") + ".png");
    run(
        () -> {
          Display display = Display.getCurrent();
          var image = new Image(display, display.getBounds().width, display.getBounds().height);
          var graphics = new GC(display);
          graphics.copyArea(image, 0, 0);
          var loader = new ImageLoader();
          loader.data = new ImageData[] {image.getImageData()};
          loader.save(file.toString(), SWT.IMAGE_PNG);
          graphics.dispose();
          image.dispose();
        });
    return file;
  }
}
