package org.plumbline.core.file;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;

/**
 * New files for a folder, which take their places all together or not at all.
 *
 * <p>They are written into a hidden folder, beside a lock file that shows that the writer lives.
 * Renaming that folder's part "new" to "ready" is the moment of decision: if the process is killed
 * before it, the next run deletes the draft, and after it, the next run completes it.
 */
public final class Draft implements AutoCloseable {
  private static final String PREFIX = ".plumbline-";
  private static final String SUFFIX = ".tmp";
  private static final String NEW = "new";
  private static final String READY = "ready";

  /** Takes one step of a commit back. */
  private interface Undo {
    void run() throws IOException;
  }

  private final Path folder;
  private final FileLock lock;
  private final Path work;

  private Draft(Path folder, FileLock lock) {
    this.folder = folder;
    this.lock = lock;
    work = Path.of(lock.file() + ".d");
  }

  /** Other drafts may be written in the folder at the same time. It is created if it is missing. */
  public static Draft in(Path folder) throws IOException {
    return begin(folder, UUID.randomUUID().toString());
  }

  /** Waits until no other draft of this kind is open in the folder, in any process. */
  public static Draft exclusive(Path folder) throws IOException {
    return begin(folder, "exclusive");
  }

  private static Draft begin(Path folder, String name) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    clearAbandoned(folder);
    Draft draft;
    try {
      draft =
          new Draft(folder, FileLock.await(folder.toRealPath().resolve(PREFIX + name + SUFFIX)));
    } catch (IOException e) {
      throw FileFault.notWritten(folder.toAbsolutePath(), e);
    }
    try {
      // The process for which this one has waited may have been killed.
      draft.recover();
      Files.createDirectories(draft.files());
      return draft;
    } catch (IOException e) {
      draft.close();
      throw FileFault.notWritten(folder.toAbsolutePath(), e);
    }
  }

  /**
   * Completes or deletes the drafts that killed processes have left in a folder.
   *
   * @throws IOException if the folder is left with new files beside old ones
   */
  public static void clearAbandoned(Path folder) throws IOException {
    if (!Files.isReadable(folder)) {
      return;
    }
    try (DirectoryStream<Path> locks =
        Files.newDirectoryStream(folder.toRealPath(), PREFIX + "*" + SUFFIX)) {
      for (Path file : locks) {
        try {
          Optional<FileLock> lock = FileLock.ifAbandoned(file);
          if (lock.isPresent()) {
            try (var draft = new Draft(folder, lock.get())) {
              draft.recover();
            }
          }
        } catch (IOException e) {
          // Another user's draft, for example, does no harm unless it is half in place.
          if (Files.isDirectory(Path.of(file + ".d", READY), NOFOLLOW_LINKS)) {
            throw new FileFault(
                FaultCode.FILE_ACCESS,
                "Plumbline was stopped while it replaced the files of "
                    + folder
                    + ", and it cannot complete that now. Make the folder writable, and try again.",
                e);
          }
        }
      }
    }
  }

  /** No link is followed, since the folder may come from a stranger. */
  private void recover() throws IOException {
    Path ready = work.resolve(READY);
    if (Files.isDirectory(work, NOFOLLOW_LINKS) && Files.isDirectory(ready, NOFOLLOW_LINKS)) {
      for (Path name : names(ready)) {
        Path parent = lock.file().getParent();
        for (int i = 0; i < name.getNameCount() - 1; i++) {
          parent = parent.resolve(name.getName(i));
          if (!Files.isDirectory(parent, NOFOLLOW_LINKS)) {
            Files.createDirectory(parent);
          }
        }
        Files.move(ready.resolve(name), parent.resolve(name.getFileName()), ATOMIC_MOVE);
      }
    }
    delete(work);
  }

  /** Where the new files are. Whatever is put here belongs to the draft. */
  public Path files() {
    return work.resolve(NEW);
  }

  /** A free name for something that is deleted with the draft, unless it is moved away. */
  public Path scratch() {
    return work.resolve(UUID.randomUUID().toString());
  }

  /** The names of the new files, relative to the folder. */
  public List<Path> names() throws IOException {
    return names(files());
  }

  private static List<Path> names(Path tree) throws IOException {
    try (Stream<Path> files = Files.walk(tree)) {
      return files
          .filter(file -> Files.isRegularFile(file, NOFOLLOW_LINKS))
          .map(tree::relativize)
          .sorted()
          .toList();
    }
  }

  /** Writes one of the new files. */
  public void add(String name, Content content) throws IOException {
    Path file = files().resolve(name);
    WatchedStream stream;
    try {
      Files.createDirectories(file.getParent());
      stream = new WatchedStream(Files.newOutputStream(file));
    } catch (IOException e) {
      throw FileFault.notWritten(folder.resolve(name), e);
    }
    try (var out = new BufferedOutputStream(stream)) {
      content.writeTo(out);
    } catch (IOException | RuntimeException e) {
      if (stream.failure().isEmpty()) {
        throw e;
      }
    }
    if (stream.failure().isPresent()) {
      throw FileFault.notWritten(folder.resolve(name), stream.failure().get());
    }
  }

  /** Fails now for what {@link #commit} can foresee. */
  public void check() throws IOException {
    for (Path name : names()) {
      Path target = folder.resolve(name);
      if (Files.exists(target) && !Files.isRegularFile(target)) {
        throw new FileFault(
            FaultCode.FILE_IN_THE_WAY, target + " is not a plain file. Choose another name.");
      } else if (Files.exists(target) && !Files.isWritable(target)) {
        throw new AccessDeniedException(target.toString());
      }
    }
  }

  /** Puts the new files in their places. A link stays a link, and a file keeps its permissions. */
  public void commit() throws IOException {
    check();
    List<Path> names = names();
    Path ready = work.resolve(READY);
    Deque<Undo> steps = new ArrayDeque<>();
    Path target = folder;
    try {
      for (Path name : names) {
        target = folder.resolve(name);
        prepare(files().resolve(name), target);
      }
      if (names.size() == 1 && !Files.isSymbolicLink(target)) {
        Files.move(files().resolve(names.get(0)), target, ATOMIC_MOVE);
        return;
      }
      move(files(), ready, steps);
      for (Path name : names) {
        target = folder.resolve(name);
        replace(target, ready.resolve(name), steps);
      }
      Files.move(ready, files());
    } catch (IOException e) {
      for (Undo step : steps) {
        step.run();
      }
      throw FileFault.notWritten(target, e);
    }
  }

  /**
   * The file behind a link is replaced in one step. If it were moved away first, a kill would lose
   * it, since recovery follows no link.
   */
  private void replace(Path target, Path fresh, Deque<Undo> steps) throws IOException {
    if (Files.isSymbolicLink(target) && Files.exists(target)) {
      Path old = Files.copy(target, scratch());
      AtomicFile.write(target, out -> Files.copy(fresh, out));
      steps.push(() -> AtomicFile.write(target, out -> Files.copy(old, out)));
      move(fresh, scratch(), steps);
      return;
    }
    if (Files.exists(target, NOFOLLOW_LINKS)) {
      move(target, scratch(), steps);
    }
    move(fresh, target, steps);
  }

  private static void move(Path from, Path to, Deque<Undo> steps) throws IOException {
    Files.move(from, to);
    steps.push(() -> Files.move(to, from));
  }

  private static void prepare(Path file, Path target) throws IOException {
    try (var channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(true);
    } catch (IOException e) {
      throw FileFault.notWritten(target, e);
    }
    if (!Files.exists(target)) {
      Path parent = target.toAbsolutePath().getParent();
      if (!Files.isDirectory(parent)) {
        Files.createDirectories(parent);
      }
    } else if (Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(target));
    }
  }

  private static void delete(Path tree) throws IOException {
    if (Files.exists(tree, NOFOLLOW_LINKS)) {
      try (Stream<Path> files = Files.walk(tree)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  /** A draft that is half in place is left for the next run to complete. */
  @Override
  public void close() throws IOException {
    if (Files.exists(work.resolve(READY), NOFOLLOW_LINKS)) {
      lock.abandon();
      return;
    }
    try {
      delete(work);
    } finally {
      lock.close();
    }
  }
}
