package org.plumbline.launcher;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Copies of Equinox's launcher and framework without their signatures. Java would check those at
 * every start, for a tenth of a second, though nothing here asks who signed. The installation keeps
 * the jars as Eclipse published them.
 */
final class UnsignedJars {
  private static final Pattern SIGNATURE = Pattern.compile("META-INF/[^/]+\\.(SF|RSA|DSA|EC)");

  private UnsignedJars() {}

  /** The copy of a bundle in a folder of the cache; it is made if it is not there. */
  static Path of(String bundle, Path install, Path folder) throws IOException {
    Path copy = folder.resolve(bundle + ".jar");
    if (!Files.exists(copy)) {
      Path draft = Files.createDirectories(folder).resolve(bundle + ".draft");
      write(BundleList.jar(bundle, install), draft);
      Files.move(draft, copy, StandardCopyOption.ATOMIC_MOVE);
    }
    return copy;
  }

  private static void write(Path signed, Path copy) throws IOException {
    try (var source = new ZipFile(signed.toFile());
        var target = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
      target.setLevel(Deflater.NO_COMPRESSION);
      for (ZipEntry entry : Collections.list(source.entries())) {
        if (!SIGNATURE.matcher(entry.getName()).matches()) {
          target.putNextEntry(new ZipEntry(entry.getName()));
          try (InputStream content = source.getInputStream(entry)) {
            content.transferTo(target);
          }
        }
      }
    }
  }
}
