package org.plumbline.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.plumbline.ui.common.Palette;

/** Runs the workbench. */
public final class WorkbenchApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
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
      Palette.chooseTheme();
      PlatformUI.createAndRunWorkbench(
          display,
          new ApplicationAdvisor(
              arguments.length > 2 ? Optional.of(Path.of(arguments[2])) : Optional.empty()));
      return EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    // The user closes the window; recovery covers any other end.
  }
}
