package org.plumbline.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Equinox takes real paths as URLs without encoding them, so it cuts one off at # and garbles one
 * with %.
 */
final class PlainNames {
  private PlainNames() {}

  static boolean isPlain(Path folder) throws IOException {
    return !folder.toRealPath().toString().matches("(?s).*[#%?!;,].*");
  }

  /**
   * The installation itself if its path will do; else a stand-in with links to its files, which is
   * made if it is not there.
   */
  static Path of(Path install, Path standIn) throws IOException {
    if (isPlain(install)) {
      return install;
    }
    if (!Files.exists(standIn)) {
      Path draft = Files.createTempDirectory(standIn.getParent(), "draft");
      for (String part : List.of("plugins", "configuration")) {
        try (Stream<Path> files = Files.walk(install.resolve(part))) {
          for (Path file : files.filter(Files::isRegularFile).toList()) {
            link(draft.resolve(install.relativize(file)), file);
          }
        }
      }
      Files.move(draft, standIn);
    }
    return standIn;
  }

  private static void link(Path link, Path file) throws IOException {
    Files.createDirectories(link.getParent());
    try {
      Files.createSymbolicLink(link, file);
    } catch (IOException | UnsupportedOperationException e) {
      // On Windows a link takes a privilege.
      Files.copy(file, link);
    }
  }
}
