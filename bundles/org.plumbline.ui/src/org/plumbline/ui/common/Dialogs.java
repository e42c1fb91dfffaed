package org.plumbline.ui.common;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.file.Log;
import org.plumbline.core.notation.NotationException;
import org.plumbline.reduction.input.Progress;

/** Questions, file choosers, and work that may fail or take long. */
public final class Dialogs {
  /** The key under which a control carries a name, by which tests find it. */
  public static final String ID = "id";

  /** Work that may fail for a reason that the user must hear. */
  @FunctionalInterface
  public interface Work {
    void run() throws IOException, CoreException;
  }

  /** Work away from the window's thread. */
  @FunctionalInterface
  public interface LongWork<T> {
    T run(IProgressMonitor monitor) throws IOException;
  }

  private Dialogs() {}

  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  public static Shell shell() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }

  /** Says whether the work succeeded. */
  public static boolean attempt(String title, Work work) {
    try {
      work.run();
      return true;
    } catch (OperationCanceledException e) {
      // The user knows.
    } catch (IOException | CoreException | RuntimeException e) {
      fail(title, explain(title, e));
    }
    return false;
  }

  private static void fail(String title, String message) {
    MessageDialog.openError(
        shell(),
        title,
        message.lines().limit(20).collect(Collectors.joining("\n")).replace("&", "&&"));
  }

  /** Runs work while the window stays alive; a progress dialog appears if it takes long. */
  public static <T> T busy(String task, LongWork<T> work) throws IOException {
    var result = new AtomicReference<T>();
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                monitor.beginTask(task, IProgressMonitor.UNKNOWN);
                try {
                  result.set(work.run(monitor));
                } catch (IOException e) {
                  throw new InvocationTargetException(e);
                }
              });
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      throw e.getCause() instanceof IOException failure
          ? failure
          : new IOException(task + " failed: " + e.getCause(), e);
    } catch (InterruptedException e) {
      throw new OperationCanceledException();
    }
    return result.get();
  }

  /** The index of the answer chosen, or −1. The first is the default, and must destroy nothing. */
  public static int ask(String title, String question, String... answers) {
    return MessageDialog.open(
        MessageDialog.QUESTION, shell(), title, question.replace("&", "&&"), SWT.NONE, answers);
  }

  public static Optional<Path> fileToOpen(String title, String patterns) {
    var dialog = new FileDialog(shell(), SWT.OPEN);
    dialog.setText(title);
    dialog.setFilterExtensions(new String[] {patterns, "*"});
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  /** Adds the ending if the user leaves it off, and asks before overwriting. */
  public static Optional<Path> fileToSave(String title, String name, String ending) {
    var dialog = new FileDialog(shell(), SWT.SAVE);
    dialog.setText(title);
    dialog.setFileName(name.replaceAll("[\\\\/:*?\"<>|]", "_") + ending);
    dialog.setFilterExtensions(new String[] {"*" + ending});
    dialog.setOverwrite(false);
    return Optional.ofNullable(dialog.open())
        .map(
            chosen ->
                Path.of(
                    chosen.toLowerCase(Locale.ROOT).endsWith(ending) ? chosen : chosen + ending))
        .filter(
            file ->
                !Files.exists(file) || confirm(title, file + " exists. Replace it?", "Replace"));
  }

  public static Optional<Path> folder(String title) {
    var dialog = new DirectoryDialog(shell());
    dialog.setText(title);
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  /** Lets the user stop the engine's work. */
  public static Progress cancellable(IProgressMonitor monitor) {
    return (done, total) -> {
      if (monitor.isCanceled()) {
        throw new OperationCanceledException();
      }
    };
  }

  /** Asks before something is destroyed. Enter and Escape both say no. */
  public static boolean confirm(String title, String question, String verb) {
    return new MessageDialog(
                shell(),
                title,
                null,
                question.replace("&", "&&"),
                MessageDialog.WARNING,
                1,
                verb,
                "Cancel")
            .open()
        == 0;
  }

  /** What to tell the user of a failure. One that nobody foresaw goes to the log. */
  public static String explain(String task, Throwable failure) {
    if (failure instanceof IOException known) {
      return FileFault.of(known).getMessage();
    } else if (failure instanceof UncheckedIOException known) {
      return FileFault.of(known.getCause()).getMessage();
    } else if (failure instanceof CoreException
        || failure instanceof Refusal
        || failure instanceof NotationException) {
      return failure.getMessage();
    }
    Log.write(task + " failed.", failure);
    return task
        + (failure instanceof OutOfMemoryError
            ? " ran out of memory. Start Plumbline with more, as in PLUMBLINE_OPTS=-Xmx4g."
            : " failed unexpectedly. Help › Show Log has the details.");
  }

  /** Runs on the window's thread, unless the workbench has ended. */
  public static void later(Display display, Runnable work) {
    try {
      display.asyncExec(work);
    } catch (SWTException e) {
      // The display is disposed of, so nobody is left to tell.
    }
  }

  /** Opens a file in the system's program for its kind. */
  public static void launch(Path file) {
    if (!Program.launch(file.toAbsolutePath().toString())) {
      ask(
          "No Viewer",
          "The system has no program to show " + file.toAbsolutePath() + ". Open it yourself.",
          "OK");
    }
  }
}
