package org.plumbline.astro.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;

/** Downloads data files. A stored file is replaced only once the whole new one parses. */
public final class DataUpdate {
  /** Told of progress; it may throw to cancel. */
  @FunctionalInterface
  public interface Progress {
    /** The total is −1 if the server does not give it. */
    void received(long bytes, long total) throws IOException;
  }

  /** Where a kind of file is published. */
  public record Source(DataKind kind, URI address) {
    /** The file of the same name in another folder of the web. */
    public Source mirroredAt(URI mirror) {
      String path = address.getPath();
      return new Source(
          kind,
          URI.create(
              mirror.toString().replaceFirst("/*$", "") + path.substring(path.lastIndexOf('/'))));
    }
  }

  public static final List<Source> SOURCES =
      List.of(
          new Source(
              DataKind.LEAP_SECONDS,
              URI.create("https://hpiers.obspm.fr/iers/bul/bulc/Leap_Second.dat")),
          new Source(
              DataKind.FINALS, URI.create("https://datacenter.iers.org/data/9/finals2000A.all")),
          new Source(
              DataKind.C04_20,
              URI.create("https://hpiers.obspm.fr/iers/eop/eopc04/eopc04.1962-now")),
          new Source(
              DataKind.C01,
              URI.create("https://hpiers.obspm.fr/iers/eop/eopc01/eopc01.iau2000.1846-now")),
          new Source(
              DataKind.HIPPARCOS,
              URI.create("https://cdsarc.cds.unistra.fr/ftp/I/311/hip2.dat.gz")));

  /** A whole download may take this many time-outs. */
  private static final int PATIENCE = 60;

  private final DataFolder folder;
  private final Duration timeout;

  /** The time-out holds for connecting and for each pause in the answer. */
  public DataUpdate(DataFolder folder, Duration timeout) {
    this.folder = folder;
    this.timeout = timeout;
  }

  public DataFolder.Status fetch(Source source, Progress progress) throws IOException {
    String name = source.address().toString();
    byte[] bytes;
    try {
      bytes = download(source.address(), progress);
    } catch (IOException e) {
      String cause = e instanceof UnknownHostException ? "the host is not known" : e.getMessage();
      throw new FileFault(
          FaultCode.DOWNLOAD_FAILED,
          name
              + " could not be fetched ("
              + cause
              + "). The data in use are unchanged. Try later, or download the file and add it.",
          e);
    }
    return folder
        .add(name, DataFile.content(name, new ByteArrayInputStream(bytes)), Set.of(source.kind()))
        .orElseThrow(
            () ->
                new FileFault(
                    FaultCode.DOWNLOAD_FAILED,
                    name
                        + " is not a file of "
                        + source.kind().title()
                        + ". The data in use are unchanged."));
  }

  private byte[] download(URI address, Progress progress) throws IOException {
    if (!"http".equals(address.getScheme()) && !"https".equals(address.getScheme())) {
      throw new IOException("the address must begin with https:// or http://");
    }
    var connection = (HttpURLConnection) address.toURL().openConnection();
    connection.setConnectTimeout((int) timeout.toMillis());
    connection.setReadTimeout((int) timeout.toMillis());
    long deadline = System.nanoTime() + PATIENCE * timeout.toNanos();
    try {
      if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
        throw new IOException("HTTP status " + connection.getResponseCode());
      }
      long total = connection.getContentLengthLong();
      var content = new ByteArrayOutputStream();
      byte[] buffer = new byte[1 << 16];
      try (InputStream stream = connection.getInputStream()) {
        for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
          content.write(buffer, 0, count);
          if (content.size() > DataFile.MOST_BYTES || System.nanoTime() - deadline > 0) {
            throw new IOException("the answer is too long or too slow");
          }
          progress.received(content.size(), total);
        }
      }
      if (total >= 0 && content.size() != total) {
        throw new IOException("the answer was cut short");
      }
      return content.toByteArray();
    } finally {
      connection.disconnect();
    }
  }
}
