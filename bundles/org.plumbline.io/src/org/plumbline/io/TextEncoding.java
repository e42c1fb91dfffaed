package org.plumbline.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;

/** Finds a text file's encoding, and checks its limits before anything is kept in memory. */
public final class TextEncoding {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private TextEncoding() {}

  /** UTF-16 by its mark or its zero bytes; else UTF-8 if all of it is valid; else Windows-1252. */
  public static Charset of(Path file) throws IOException {
    Limits.checkSize(file);
    byte[] start;
    try (InputStream stream = Files.newInputStream(file)) {
      start = Arrays.copyOf(stream.readNBytes(4), 4);
    }
    boolean filled = Files.size(file) >= 4;
    refuseArchive(file, start);
    Charset marked = markedCharset(start, filled);
    try {
      check(file, marked);
      return marked;
    } catch (CharacterCodingException e) {
      if (marked != UTF_8 || start[0] == (byte) 0xef && start[1] == (byte) 0xbb) {
        throw new FileFault(
            FaultCode.FILE_ENCODING,
            file
                + " begins as "
                + marked
                + " but does not go on so: it is truncated or mixes encodings. Save it again as UTF-8.",
            e);
      }
    }
    try {
      check(file, WINDOWS);
      return WINDOWS;
    } catch (CharacterCodingException e) {
      throw new FileFault(
          FaultCode.FILE_ENCODING,
          file + " is neither UTF-8, UTF-16 nor Windows-1252. Save it as UTF-8.",
          e);
    }
  }

  private static void refuseArchive(Path file, byte[] start) throws FileFault {
    if (start[0] == 'P' && start[1] == 'K' && start[2] == 3
        || start[0] == (byte) 0xd0 && start[1] == (byte) 0xcf) {
      throw new FileFault(
          FaultCode.FILE_ENCODING,
          file
              + " is a spreadsheet or an archive, not text. Save it as CSV, or as a workbook that ends in .xlsx.");
    }
  }

  /** Zero bytes count only if the file is long enough to have filled the start. */
  private static Charset markedCharset(byte[] start, boolean filled) {
    if (start[0] == -1 && start[1] == -2 || filled && start[0] != 0 && start[1] == 0) {
      return StandardCharsets.UTF_16LE;
    } else if (start[0] == -2 && start[1] == -1 || filled && start[0] == 0 && start[1] != 0) {
      return StandardCharsets.UTF_16BE;
    }
    return UTF_8;
  }

  /** Opens the file behind its byte-order mark. */
  public static BufferedReader open(Path file, Charset charset) throws IOException {
    BufferedReader reader = Files.newBufferedReader(file, charset);
    reader.mark(1);
    if (reader.read() != '\ufeff') {
      reader.reset();
    }
    return reader;
  }

  private static void check(Path file, Charset charset) throws IOException {
    char[] buffer = new char[1 << 16];
    int line = 1;
    int length = 0;
    char previous = 0;
    try (Reader reader = new InputStreamReader(Files.newInputStream(file), charset.newDecoder())) {
      for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
        for (int i = 0; i < count; i++) {
          char c = buffer[i];
          if (c > '\r' && length < Limits.LINE_BYTES) {
            length++;
          } else if (c == '\n' || c == '\r') {
            line += c == '\n' && previous == '\r' ? 0 : 1;
            length = 0;
          } else if (c == 0) {
            throw zeroByte(file, line, length + 1);
          } else if (++length > Limits.LINE_BYTES) {
            throw lineTooLong(file, line);
          }
          previous = c;
        }
        if (line > Limits.ROWS) {
          throw new FileFault(
              FaultCode.FILE_TOO_LARGE,
              file
                  + " has more lines than the limit of "
                  + Limits.ROWS
                  + " rows. Split the campaign.");
        }
      }
    }
  }

  private static FileFault zeroByte(Path file, int line, int column) {
    return new FileFault(
        FaultCode.FILE_ENCODING,
        file
            + ":"
            + line
            + ":"
            + column
            + ": a zero byte, so the file is damaged or is not text. Save it again as CSV.");
  }

  private static FileFault lineTooLong(Path file, int line) {
    return new FileFault(
        FaultCode.FILE_TOO_LARGE,
        file
            + ":"
            + line
            + ": the line is longer than the limit of "
            + Limits.LINE_BYTES
            + " characters. Check that the file is a table.");
  }

  /** The encoding that the user states, if the file fits it. */
  static Charset checked(Path file, Charset stated) throws IOException {
    Limits.checkSize(file);
    try {
      check(file, stated);
      return stated;
    } catch (CharacterCodingException e) {
      throw new FileFault(
          FaultCode.FILE_ENCODING,
          file + " is not in the stated encoding " + stated + ". State another, or none.",
          e);
    }
  }
}
