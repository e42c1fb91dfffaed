package org.plumbline.core.file;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * A file that one thread of one process owns. The system takes the lock away from a process that is
 * killed, so a file that nobody has locked was abandoned. Closing deletes the file.
 */
final class FileLock implements AutoCloseable {
  /** The system's locks belong to the process, so its threads take turns here. */
  private static final Set<Path> OWNED = new HashSet<>();

  private final Path file;
  private final FileChannel channel;

  private FileLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Creates the file if it is missing, and waits until it is free. The path must be a real one. */
  static FileLock await(Path file) throws IOException {
    synchronized (OWNED) {
      try {
        while (!OWNED.add(file)) {
          OWNED.wait();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("Waiting for " + file + " was interrupted.");
      }
    }
    Optional<FileLock> lock = Optional.empty();
    try {
      while (lock.isEmpty()) {
        try {
          Files.createFile(file);
        } catch (FileAlreadyExistsException e) {
          // Another process owns it, or did so.
        }
        lock = lock(file, true);
      }
      return lock.get();
    } finally {
      if (lock.isEmpty()) {
        disown(file);
      }
    }
  }

  /** Empty unless the file exists and is known to have no owner. The path must be a real one. */
  static Optional<FileLock> ifAbandoned(Path file) throws IOException {
    synchronized (OWNED) {
      if (!OWNED.add(file)) {
        return Optional.empty();
      }
    }
    Optional<FileLock> lock = Optional.empty();
    try {
      lock = lock(file, false);
      return lock;
    } finally {
      if (lock.isEmpty()) {
        disown(file);
      }
    }
  }

  /** Empty also if the earlier owner has deleted the file meanwhile. */
  private static Optional<FileLock> lock(Path file, boolean wait) throws IOException {
    FileChannel channel = null;
    boolean owned = false;
    try {
      Object before = identity(file);
      channel = FileChannel.open(file, WRITE, NOFOLLOW_LINKS);
      owned = isGranted(channel, wait) && Objects.equals(before, identity(file));
      return owned ? Optional.of(new FileLock(file, channel)) : Optional.empty();
    } catch (NoSuchFileException e) {
      return Optional.empty();
    } finally {
      if (channel != null && !owned) {
        channel.close();
      }
    }
  }

  private static boolean isGranted(FileChannel channel, boolean wait) throws IOException {
    try {
      return (wait ? channel.lock() : channel.tryLock()) != null;
    } catch (IOException e) {
      if (!channel.isOpen()) {
        throw e;
      }
      // Some network drives have no locks. Writing must work there, and nothing is cleared.
      return wait;
    }
  }

  private static Object identity(Path file) throws IOException {
    return Files.readAttributes(file, BasicFileAttributes.class, NOFOLLOW_LINKS).fileKey();
  }

  private static void disown(Path file) {
    synchronized (OWNED) {
      OWNED.remove(file);
      OWNED.notifyAll();
    }
  }

  Path file() {
    return file;
  }

  /** Gives the lock up and leaves the file, so that a later run finds it abandoned. */
  void abandon() throws IOException {
    try {
      channel.close();
    } finally {
      disown(file);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      Files.deleteIfExists(file);
    } finally {
      abandon();
    }
  }
}
