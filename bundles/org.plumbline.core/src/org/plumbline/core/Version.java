package org.plumbline.core;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** The product's version, and the commit that it was built from. The build writes both. */
public final class Version {
  private static final Properties BUILD = read();

  private Version() {}

  private static Properties read() {
    var build = new Properties();
    try (InputStream stream = Version.class.getResourceAsStream("version.properties")) {
      if (stream != null) {
        build.load(stream);
      }
      return build;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Such as "1.3.0". An IDE compiles without the build, and gets "0.0.0". */
  public static String number() {
    return BUILD.getProperty("version", "0.0.0");
  }

  /** Such as "1.3.0 (commit b735b58e9a)". */
  public static String description() {
    return describe(number(), BUILD.getProperty("commit", ""));
  }

  /** The commit is empty if it is not known, and ends in "-modified" if the tree had changes. */
  static String describe(String number, String commit) {
    return commit.isEmpty()
        ? number + " (built without git, so the commit is not known)"
        : number + " (commit " + commit.replace("-modified", ", with uncommitted changes") + ")";
  }
}
