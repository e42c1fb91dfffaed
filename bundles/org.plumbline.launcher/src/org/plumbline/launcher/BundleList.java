package org.plumbline.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/**
 * The bundles of the installed version. The folder plugins may hold others too, where an archive
 * was unpacked over an older one.
 */
final class BundleList {
  private BundleList() {}

  /** Each line is "name,version,location,start level,started". */
  static List<String> lines(Path install) throws IOException {
    return Files.readAllLines(
        install.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"));
  }

  static Path jar(String bundle, Path install) throws IOException {
    return lines(install).stream()
        .filter(line -> line.startsWith(bundle + ","))
        .map(line -> install.resolve(line.split(",")[2]))
        .findFirst()
        .orElseThrow(
            () -> new NoSuchFileException(install.resolve("plugins/" + bundle).toString()));
  }
}
