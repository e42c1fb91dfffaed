package org.plumbline.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * A folder that one running instance has to itself, for Equinox's cache and the workbench's layout.
 * An instance takes the first that is free, so any number may run, from an installation that is
 * read-only.
 */
final class Slot implements AutoCloseable {

  private static final int MOST = 64;

  private static final String WORKBENCH_BUNDLES =
      "(org\\.plumbline\\.(ui|model\\.edit)|org\\.eclipse\\.(e4|ui|swt|jface|help|urischeme|nebula|collections|core\\.(databinding|commands|expressions)|emf\\.(edit|databinding)|equinox\\.event)|org\\.apache\\.batik|org\\.commonmark|com\\.(ibm\\.icu|sun\\.jna|github\\.weisj)).*";

  /**
   * Equinox rewrites this list at every start, and does not start again if a full disk or a kill
   * has cut it. It serves to remove bundles that have gone, which the stamp does here.
   */
  private static final String LAST_BUNDLES =
      "configuration/org.eclipse.osgi/1/data/last.bundles.info";

  private final Path folder;
  private final FileChannel lock;

  private Slot(Path folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  static Slot take(Path home, Path install, String kind) throws IOException {
    String stamp =
        install
            + " "
            + Runtime.version()
            + " "
            + BundleList.lines(install).hashCode()
            + " "
            + Files.getLastModifiedTime(install.resolve("configuration/config.ini"))
            + " "
            + Files.getLastModifiedTime(install.resolve("plugins"));
    try {
      for (int i = 1; i <= MOST && PlainNames.isPlain(Files.createDirectories(home)); i++) {
        Path folder = Files.createDirectories(home.resolve("cache").resolve(kind + "-" + i));
        FileChannel lock =
            FileChannel.open(
                folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (lock.tryLock() != null) {
          freshen(folder, stamp);
          return new Slot(folder, lock);
        }
        lock.close();
      }
    } catch (IOException e) {
      // No writable home: a temporary folder serves, at the price of a slower start.
    }
    return new Slot(Files.createTempDirectory("plumbline"), null);
  }

  /** A cache made by another build or another Java is thrown away. */
  private static void freshen(Path folder, String stamp) throws IOException {
    Path file = folder.resolve("stamp");
    if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), stamp.getBytes(UTF_8))) {
      delete(folder.resolve("configuration"));
      delete(folder.resolve("installation"));
      Files.writeString(file, stamp);
    }
    Files.deleteIfExists(folder.resolve(LAST_BUNDLES));
  }

  Path configuration() {
    return folder.resolve("configuration");
  }

  /**
   * The list of the product's bundles without the workbench's, which would only slow a command's
   * start.
   */
  Path headlessBundles(Path install) throws IOException {
    Path list = configuration().resolve("headless.info");
    if (!Files.exists(list)) {
      Path draft = Files.createDirectories(configuration()).resolve("headless.draft");
      Files.write(
          draft,
          BundleList.lines(install).stream()
              .filter(line -> !line.matches(WORKBENCH_BUNDLES))
              .toList());
      Files.move(draft, list, StandardCopyOption.ATOMIC_MOVE);
    }
    return list;
  }

  Path workspace() {
    return folder.resolve("workspace");
  }

  /** See {@link PlainNames}. */
  Path standIn() {
    return folder.resolve("installation");
  }

  /** Has the next start begin with an empty cache. */
  void spoil() throws IOException {
    Files.deleteIfExists(folder.resolve("stamp"));
  }

  private static void delete(Path tree) throws IOException {
    if (Files.exists(tree)) {
      try (Stream<Path> files = Files.walk(tree)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  @Override
  public void close() throws IOException {
    if (lock == null) {
      delete(folder);
    } else {
      lock.close();
    }
  }
}
