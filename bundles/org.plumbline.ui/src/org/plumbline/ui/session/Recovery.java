package org.plumbline.ui.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.file.AtomicFile;
import org.plumbline.core.file.Home;
import org.plumbline.model.Campaign;
import org.plumbline.model.file.CampaignFile;

/**
 * Keeps a copy of unsaved work in the user's folder. A live session holds the lock on its copy, so
 * that any other copy was left by a crash.
 */
public final class Recovery {
  private static final long DELAY_MILLISECONDS = 1000;
  private static final String LOCK = ".origin";

  /** Opening a second channel on a locked file would release its lock, so these are passed over. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  /** Work left by a crash, and the file that it belonged to. */
  public record Orphan(Path copy, Optional<Path> origin) {
    public void delete() throws IOException {
      Files.deleteIfExists(copy);
      Files.deleteIfExists(lockOf(copy));
    }
  }

  private final Campaign campaign;
  private final Path copy = folder().resolve(UUID.randomUUID() + CampaignFile.EXTENSION);
  private final Job job =
      new Job("Keeping unsaved work") {
        @Override
        protected IStatus run(IProgressMonitor monitor) {
          return update();
        }

        @Override
        public boolean belongsTo(Object family) {
          return family == Recovery.class;
        }
      };
  private FileChannel lock;
  private volatile long delay = DELAY_MILLISECONDS;

  /** The campaign's file, or the empty string; null while nothing is unsaved. */
  private volatile String origin;

  Recovery(Campaign campaign) {
    this.campaign = campaign;
    job.setSystem(true);
  }

  public static Path folder() {
    return Home.folder().resolve("recovery");
  }

  private static Path lockOf(Path copy) {
    return copy.resolveSibling(copy.getFileName() + LOCK);
  }

  public static List<Orphan> orphans() throws IOException {
    if (!Files.isDirectory(folder())) {
      return List.of();
    }
    var orphans = new ArrayList<Orphan>();
    try (DirectoryStream<Path> copies =
        Files.newDirectoryStream(folder(), "*" + CampaignFile.EXTENSION)) {
      for (Path copy : copies) {
        if (!HELD.contains(copy) && isFree(lockOf(copy))) {
          orphans.add(
              new Orphan(
                  copy,
                  Optional.of(Files.readString(lockOf(copy)))
                      .filter(text -> !text.isEmpty())
                      .map(Path::of)));
        }
      }
    }
    return orphans;
  }

  private static boolean isFree(Path file) throws IOException {
    try (var channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      return channel.tryLock() != null;
    }
  }

  /** Writes the copy shortly. */
  void keep(Path file) {
    origin = file == null ? "" : file.toAbsolutePath().toString();
    job.schedule(delay);
  }

  private IStatus update() {
    if (origin == null) {
      delete();
      return Status.OK_STATUS;
    }
    try {
      long begin = System.nanoTime();
      write();
      // A large campaign is copied less often, so that it takes a tenth of the time at most.
      delay =
          Math.max(
              DELAY_MILLISECONDS, 10 * TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - begin));
      return Status.OK_STATUS;
    } catch (IOException e) {
      return Status.warning(
          "Unsaved work cannot be kept for recovery: " + FileFault.of(e).getMessage());
    }
  }

  void write() throws IOException {
    Campaign frozen;
    String belongsTo;
    // Copying is much quicker than saving, and only the copying keeps an edit waiting.
    synchronized (campaign) {
      belongsTo = origin;
      frozen = belongsTo == null ? null : EcoreUtil.copy(campaign);
    }
    synchronized (this) {
      if (frozen != null && origin != null) {
        if (lock == null) {
          HELD.add(copy);
          Files.createDirectories(folder());
          lock =
              FileChannel.open(lockOf(copy), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
          lock.lock();
        }
        lock.truncate(0).write(UTF_8.encode(belongsTo), 0);
        AtomicFile.write(copy, CampaignFile.content(frozen));
      }
    }
  }

  /** Nothing is unsaved now. The copy goes in the background, since it may be being written. */
  void drop() {
    if (origin != null) {
      origin = null;
      job.cancel();
      job.schedule();
    }
  }

  private synchronized void delete() {
    try {
      if (lock != null) {
        Files.deleteIfExists(copy);
        lock.close();
        lock = null;
        Files.deleteIfExists(lockOf(copy));
      }
    } catch (IOException e) {
      // At worst the copy is offered back once more than needed.
    }
  }

  /** Waits until every copy is written or removed; for the end of the workbench. */
  public static void finish() throws InterruptedException {
    Job.getJobManager().join(Recovery.class, null);
  }
}
