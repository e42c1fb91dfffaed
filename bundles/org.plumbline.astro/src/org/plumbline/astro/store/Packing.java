package org.plumbline.astro.store;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;

/** Data files may be packed with gzip. */
final class Packing {
  private Packing() {}

  /** The stream itself if it is not packed. */
  static InputStream unpacked(InputStream stream) throws IOException {
    var buffered = new BufferedInputStream(stream);
    buffered.mark(2);
    boolean packed = buffered.read() == 0x1f && buffered.read() == 0x8b;
    buffered.reset();
    return packed ? new GZIPInputStream(buffered) : buffered;
  }

  static FileFault truncated(String name, IOException cause) {
    return new FileFault(
        FaultCode.FILE_DAMAGED,
        name + " is a damaged or truncated gzip file. Fetch it again.",
        cause);
  }
}
