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
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.notation.NotationException;
import org.plumbline.reduction.Reducer;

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
    } catch (IOException e) {
      fail(title, FileFault.of(e).getMessage());
    } catch (UncheckedIOException e) {
      fail(title, FileFault.of(e.getCause()).getMessage());
    } catch (CoreException | Refusal | NotationException e) {
      fail(title, e.getMessage());
    } catch (OperationCanceledException e) {
      // The user knows.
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

  /** The index of the answer chosen, or −1. */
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
                !Files.exists(file)
                    || ask(title, file + " exists. Replace it?", "Replace", "Cancel") == 0);
  }

  public static Optional<Path> folder(String title) {
    var dialog = new DirectoryDialog(shell());
    dialog.setText(title);
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  /** Lets the user stop the engine's work. */
  public static Reducer.Progress cancellable(IProgressMonitor monitor) {
    return (done, total) -> {
      if (monitor.isCanceled()) {
        throw new OperationCanceledException();
      }
    };
  }
}
