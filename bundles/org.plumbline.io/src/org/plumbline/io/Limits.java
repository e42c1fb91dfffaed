package org.plumbline.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;

/** Limits on input, well above real use. docs/field-book.md states them. */
final class Limits {
  static final long FILE_BYTES = 512L << 20;
  static final int LINE_BYTES = 65_536;
  static final int ROWS = 3_000_000;
  static final int COLUMNS = 256;
  static final long UNPACKED_BYTES = 1L << 30;
  static final long SHARED_STRINGS_BYTES = 96L << 20;

  /** Spreadsheet XML packs by about 10 to 30; a zip bomb by about 1000. */
  static final int PACKING_RATIO = 200;

  static final int XML_DEPTH = 64;

  private Limits() {}

  static void checkSize(Path file) throws IOException {
    if (!Files.isRegularFile(file) || Files.size(file) > FILE_BYTES) {
      throw new FileFault(
          FaultCode.FILE_TOO_LARGE,
          file
              + " is not a plain file within the limit of 512 MB. Check the file, or split the campaign.");
    }
  }
}
