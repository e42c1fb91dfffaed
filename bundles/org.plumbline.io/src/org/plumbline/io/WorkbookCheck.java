package org.plumbline.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;

/** Refuses a workbook that is a zip bomb or passes a limit, before any of it is kept in memory. */
final class WorkbookCheck {
  private static final long SMALL = 4L << 20;
  private static final int LONGEST_TOKEN = 1 << 20;

  private WorkbookCheck() {}

  static void check(Path file) throws IOException {
    Limits.checkSize(file);
    try (var zip = new ZipFile(file.toFile())) {
      long total = 0;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        total += entry.getSize();
        boolean manyStrings =
            entry.getName().contains("sharedStrings")
                && entry.getSize() > Limits.SHARED_STRINGS_BYTES;
        if (total > Limits.UNPACKED_BYTES
            || manyStrings
            || entry.getSize()
                > Math.max(SMALL, Limits.PACKING_RATIO * entry.getCompressedSize())) {
          throw bomb(file);
        }
      }
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream stream = zip.getInputStream(entry)) {
          checkSize(file, entry, stream);
        }
        if (isXml(entry)) {
          try (InputStream stream = zip.getInputStream(entry)) {
            checkXml(file, stream);
          }
        }
      }
    } catch (ZipException | EOFException | XMLStreamException | IllegalArgumentException e) {
      throw new FileFault(
          FaultCode.FILE_DAMAGED,
          file
              + " is not a whole xlsx workbook: it is truncated, encrypted or of another kind. Save it again as xlsx.",
          e);
    }
  }

  /** The stated size may be false, and one huge text would be held whole by the XML parser. */
  private static void checkSize(Path file, ZipEntry entry, InputStream stream) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long size = 0;
    long lastTag = 0;
    for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
      for (int i = 0; i < count; i++) {
        lastTag = buffer[i] == '<' ? size + i : lastTag;
      }
      size += count;
      if (size > entry.getSize() || isXml(entry) && size - lastTag > LONGEST_TOKEN) {
        throw bomb(file);
      }
    }
  }

  private static void checkXml(Path file, InputStream stream)
      throws IOException, XMLStreamException {
    XMLStreamReader xml = WorkbookParts.parser(stream);
    int depth = 0;
    while (xml.hasNext()) {
      int event = xml.next();
      depth +=
          event == XMLStreamConstants.START_ELEMENT
              ? 1
              : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
      if (depth > Limits.XML_DEPTH || event == XMLStreamConstants.DTD) {
        throw new FileFault(
            FaultCode.FILE_TOO_LARGE,
            file
                + " holds XML with a DOCTYPE, or deeper than the limit of "
                + Limits.XML_DEPTH
                + " levels. Save it again from a spreadsheet program.");
      }
    }
  }

  static boolean isXml(ZipEntry entry) {
    return entry.getName().matches("(?is).*\\.(xml|rels)");
  }

  private static IOException bomb(Path file) {
    return new FileFault(
        FaultCode.FILE_TOO_LARGE,
        file
            + " unpacks to more than the limit for a workbook, like a zip bomb. If it is a real book, save its sheets as CSV.");
  }
}
