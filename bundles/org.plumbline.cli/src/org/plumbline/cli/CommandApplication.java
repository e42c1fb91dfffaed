package org.plumbline.cli;

import java.util.stream.Stream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Runs one command under Equinox, without a display or a workspace. */
public final class CommandApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    String passed = System.getProperty("plumbline.arguments");
    // A launch from the Eclipse IDE does not go through our launcher.
    String[] arguments =
        passed == null
            ? (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS)
            : Stream.of(passed.split("\0", -1)).skip(1).toArray(String[]::new);
    int code = Plumbline.run(arguments);
    System.setProperty("plumbline.exit", String.valueOf(code));
    return EXIT_OK;
  }

  @Override
  public void stop() {
    // A command ends by itself.
  }
}
