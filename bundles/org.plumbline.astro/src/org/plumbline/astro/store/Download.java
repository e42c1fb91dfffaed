package org.plumbline.astro.store;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Set;

/** Fetches one address, through redirections and the user's proxy. */
final class Download {
  /** A whole download may take this many time-outs. */
  private static final int PATIENCE = 60;

  private static final int MOST_REDIRECTIONS = 8;
  private static final Set<Integer> REDIRECTIONS = Set.of(301, 302, 303, 307, 308);

  private final Duration timeout;
  private final Proxies proxies;

  Download(Duration timeout, Proxies proxies) {
    this.timeout = timeout;
    this.proxies = proxies;
  }

  byte[] of(URI first, DataUpdate.Progress progress) throws IOException {
    URI address = first;
    for (int count = 0; count <= MOST_REDIRECTIONS; count++) {
      if (!"http".equals(address.getScheme()) && !"https".equals(address.getScheme())
          || address.getHost() == null) {
        throw new IOException("the address must begin with https:// or http:// and a host");
      }
      HttpURLConnection connection = proxies.open(address);
      connection.setInstanceFollowRedirects(false);
      connection.setConnectTimeout((int) timeout.toMillis());
      connection.setReadTimeout((int) timeout.toMillis());
      try {
        int status = connection.getResponseCode();
        if (status == HttpURLConnection.HTTP_OK) {
          return body(connection, progress);
        }
        if (!REDIRECTIONS.contains(status) || connection.getHeaderField("Location") == null) {
          throw new IOException("HTTP status " + status);
        }
        address = next(address, connection.getHeaderField("Location"));
      } finally {
        connection.disconnect();
      }
    }
    throw new IOException("it is redirected without end");
  }

  private static URI next(URI address, String location) throws IOException {
    try {
      URI next = address.resolve(new URI(location));
      if (address.getScheme().equals("https") && !"https".equals(next.getScheme())) {
        throw new IOException("it is redirected from https to an unprotected address");
      }
      return next;
    } catch (URISyntaxException e) {
      throw new IOException("it is redirected to a faulty address", e);
    }
  }

  private byte[] body(HttpURLConnection connection, DataUpdate.Progress progress)
      throws IOException {
    long deadline = System.nanoTime() + PATIENCE * timeout.toNanos();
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
  }
}
