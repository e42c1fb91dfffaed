package org.plumbline.image.file;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * Reads an image by what it holds, whatever its name. A failure's message has cause and remedy, but
 * not the file's name.
 */
public final class ImageFiles {
  private static final int BUFFER = 1 << 16;

  private enum Kind {
    FITS,
    GZIP,
    TIFF,
    PNG
  }

  private ImageFiles() {}

  public static StarImage read(Path file) throws IOException {
    try {
      Kind kind = kind(file);
      if (kind == Kind.TIFF || kind == Kind.PNG) {
        return RasterReader.read(file, kind == Kind.PNG ? "png" : "tiff");
      }
      try (InputStream in = open(file, kind)) {
        return FitsReader.read(in);
      }
    } catch (IOException e) {
      throw explained(e);
    }
  }

  /** The keywords alone, which is quick; empty unless it is a FITS file. */
  public static Map<String, String> header(Path file) throws IOException {
    try {
      Kind kind = kind(file);
      if (kind == Kind.TIFF || kind == Kind.PNG) {
        return Map.of();
      }
      try (InputStream in = open(file, kind)) {
        return FitsHeader.ofImage(in).cards();
      }
    } catch (IOException e) {
      throw explained(e);
    }
  }

  private static InputStream open(Path file, Kind kind) throws IOException {
    InputStream in = Files.newInputStream(file);
    try {
      return kind == Kind.GZIP
          ? new GZIPInputStream(in, BUFFER)
          : new BufferedInputStream(in, BUFFER);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private static Kind kind(Path file) throws IOException {
    // A pipe or a device would never end.
    if (!Files.isRegularFile(file)) {
      throw new IOException(
          "There is no such file. Correct its name, which counts from the book's folder.");
    }
    String start;
    try (InputStream in = Files.newInputStream(file)) {
      start = new String(in.readNBytes(6), StandardCharsets.ISO_8859_1);
    }
    if (start.equals("SIMPLE")) {
      return Kind.FITS;
    } else if (start.startsWith("\037\213")) {
      return Kind.GZIP;
    } else if (start.startsWith("II*\0") || start.startsWith("MM\0*")) {
      return Kind.TIFF;
    } else if (start.startsWith("\211PNG")) {
      return Kind.PNG;
    }
    throw new IOException(
        start.isEmpty()
            ? "It is empty. Copy it from the camera again."
            : "It is not FITS, FITS with gzip, TIFF or PNG. Unpack it, or convert it to one of these.");
  }

  private static IOException explained(IOException failure) {
    if (failure instanceof EOFException) {
      return damaged("it is cut off");
    } else if (failure instanceof ZipException) {
      return damaged("gzip cannot unpack it");
    } else if (failure instanceof FileSystemException) {
      return new IOException("It cannot be read. Check its permissions.", failure);
    }
    return failure;
  }

  static IOException damaged(String sign) {
    return new IOException("It is damaged: " + sign + ". Copy it from the camera again.");
  }
}
