package org.plumbline.cli;

import java.util.Arrays;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Runs one command under Equinox, without a display or a workspace. */
public final class CommandApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    String[] arguments = System.getProperty("plumbline.arguments", "").split("\0", -1);
    int code = Plumbline.run(Arrays.copyOfRange(arguments, 1, arguments.length));
    System.setProperty("plumbline.exit", String.valueOf(code));
    return EXIT_OK;
  }

  @Override
  public void stop() {
    // A command ends by itself.
  }
}
