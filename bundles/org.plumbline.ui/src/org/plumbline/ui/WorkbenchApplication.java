package org.plumbline.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.plumbline.core.file.Log;
import org.plumbline.plugins.Extensions;
import org.plumbline.ui.common.Palette;
import org.plumbline.ui.session.Recovery;

/** Runs the workbench. */
public final class WorkbenchApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) throws InterruptedException {
    String[] arguments = System.getProperty("plumbline.arguments", "").split("\0");
    Display.setAppName("Plumbline");
    Display display;
    try {
      display = PlatformUI.createDisplay();
    } catch (SWTError | LinkageError e) {
      System.err.println(
          "error: The workbench cannot open its window ("
              + e.getMessage()
              + "). It needs a display, and on Linux GTK 3. [cannot-start]");
      System.setProperty("plumbline.exit", "1");
      return EXIT_OK;
    }
    try {
      Platform.addLogListener((status, plugin) -> log(status));
      loadPlugins();
      Palette.chooseTheme();
      PlatformUI.createAndRunWorkbench(
          display,
          new ApplicationAdvisor(
              arguments.length > 2 ? Optional.of(Path.of(arguments[2])) : Optional.empty()));
      Recovery.finish();
      return EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    // The user closes the window; recovery covers any other end.
  }

  private static void log(IStatus status) {
    if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
      Log.write(status.getPlugin() + ": " + status.getMessage(), status.getException());
    }
  }

  /** The platform reads the declarations of views once, as it starts. */
  private static void loadPlugins() {
    try {
      Extensions.load();
    } catch (IOException e) {
      Log.write("The plug-ins cannot be loaded.", e);
    }
  }
}
