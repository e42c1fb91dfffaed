package org.plumbline.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.file.Draft;

/**
 * Copies a book to a free name beside it: alps.backup-1.campaign, or alps.backup-1 for a folder.
 * The copy is made within the draft, so that half a backup never has such a name.
 */
record Backup(BookMembers members, Draft draft) {
  private static final long LARGE = 1 << 20;

  /** Returns the backup. Of a folder, it holds the book and the further files. */
  Path of(Path book, List<Path> further) throws IOException {
    try {
      return Files.isDirectory(book) ? ofFolder(book, further) : ofFile(book);
    } catch (IOException e) {
      throw FileFault.notWritten("The backup of " + book, e);
    }
  }

  private Path ofFile(Path file) throws IOException {
    String name = String.valueOf(file.getFileName());
    int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
    Path backup = free(file.resolveSibling(name.substring(0, dot)), name.substring(dot));
    if (Files.exists(Mapping.file(file)) && BookFiles.extension(file).equals("xlsx")) {
      Files.move(
          Files.copy(Mapping.file(file), draft.scratch(), COPY_ATTRIBUTES), Mapping.file(backup));
    }
    return Files.move(Files.copy(file, draft.scratch(), COPY_ATTRIBUTES), backup);
  }

  private Path ofFolder(Path folder, List<Path> further) throws IOException {
    // This makes an empty folder with the same permissions.
    Path copy = Files.copy(folder.toRealPath(), draft.scratch(), COPY_ATTRIBUTES);
    Path base = folder.toAbsolutePath().normalize();
    List<Path> tables = members.of(folder);
    Set<Path> files = new LinkedHashSet<>(tables);
    files.addAll(further);
    files.addAll(members.namedIn(folder));
    for (Path file : files) {
      Path name = base.relativize(file.toAbsolutePath().normalize());
      if (!name.startsWith("..") && !Files.exists(copy.resolve(name))) {
        Files.createDirectories(copy.resolve(name).getParent());
        if (Files.size(file) < LARGE
            || tables.contains(file)
            || !isLinked(copy.resolve(name), file)) {
          Files.copy(file, copy.resolve(name), COPY_ATTRIBUTES);
        }
      }
    }
    boolean plain = folder.endsWith(String.valueOf(base.getFileName()));
    try {
      return Files.move(copy, free(plain ? folder : folder.toRealPath(), ""));
    } catch (IOException e) {
      // The folder above may be read-only, or on another disk. A book's subfolders are not read.
      return Files.move(copy, free(folder.resolve("book"), ""));
    }
  }

  /** A night's frames are large, and nobody edits them, so a second name for them will do. */
  private static boolean isLinked(Path link, Path file) {
    try {
      Files.createLink(link, file.toRealPath());
      return true;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  private static Path free(Path stem, String ending) {
    for (int number = 1; ; number++) {
      Path name = Path.of(stem + ".backup-" + number + ending);
      if (!Files.exists(name, NOFOLLOW_LINKS)) {
        return name;
      }
    }
  }
}
