package org.plumbline.core.file;

import java.nio.file.Path;

/** The user's folder for data, plug-ins and the workbench's state. */
public final class Home {
  private Home() {}

  /** The launcher settles it, from PLUMBLINE_HOME or else the user's home. */
  public static Path folder() {
    return Path.of(
        System.getProperty("plumbline.home", System.getProperty("user.home") + "/.plumbline"));
  }
}
