package org.plumbline.core.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Writes one of the program's own files, so that a crash or a full disk leaves the old one whole.
 * Files that the user names go through {@code org.plumbline.io.Outputs}.
 */
public final class AtomicFile {
  private AtomicFile() {}

  public static void write(Path file, Content content) throws IOException {
    Path target = target(file);
    try (Draft draft = Draft.in(target.resolveSibling(""))) {
      draft.add(String.valueOf(target.getFileName()), content);
      draft.commit();
    }
  }

  /** The file that a link leads to, so that the link stays a link; any other file itself. */
  public static Path target(Path file) throws IOException {
    return Files.isSymbolicLink(file) && Files.isRegularFile(file) ? file.toRealPath() : file;
  }
}
