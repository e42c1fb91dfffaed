package org.plumbline.core.file;

import java.nio.file.Path;

/** The user's folder for data, plug-ins and the workbench's state. */
public final class Home {
  private Home() {}

  /** From PLUMBLINE_HOME, or else in the user's home. */
  public static Path folder() {
    String chosen = System.getProperty("plumbline.home", System.getenv("PLUMBLINE_HOME"));
    return chosen == null || chosen.isBlank()
        ? Path.of(System.getProperty("user.home"), ".plumbline")
        : Path.of(chosen);
  }

  /** A file or folder of the installation. */
  public static Path installed(String name) {
    return Path.of(System.getProperty("plumbline.install", "."), name);
  }
}
