package org.plumbline.astro.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.fault.FileFault;
import org.plumbline.fixtures.Samples;

/** Downloads from a server on the loopback address, which also plays the proxy. */
class DownloadTest {
  private final List<String> asked = new CopyOnWriteArrayList<>();

  @TempDir private Path folder;
  private HttpServer server;
  private String here;

  @BeforeEach
  void start() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    here = "http://127.0.0.1:" + server.getAddress().getPort();
    server.createContext("/", this::answer);
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  /** The first part of the path is the status to answer with, or where to go. */
  private void answer(HttpExchange exchange) throws IOException {
    asked.add(exchange.getRequestURI().toString());
    String word = exchange.getRequestURI().getPath().split("/")[1];
    byte[] body = Samples.FINALS.getBytes(UTF_8);
    exchange
        .getResponseHeaders()
        .add(
            "Location",
            Map.of("loop", "/loop/x", "secure", "https://127.0.0.1:1/200/x")
                .getOrDefault(word, "../200/finals2000A.all"));
    exchange.sendResponseHeaders(word.matches("\\d+") ? Integer.parseInt(word) : 301, body.length);
    try (OutputStream out = exchange.getResponseBody()) {
      out.write(body);
    }
  }

  private String fetch(Map<String, String> environment, String... addresses) throws IOException {
    return new DataUpdate(new DataFolder(folder), Duration.ofSeconds(5), environment)
        .fetch(new DataUpdate.Source(DataKind.FINALS, addresses), (bytes, total) -> {})
        .title();
  }

  @ParameterizedTest
  @ValueSource(ints = {301, 302, 303, 307, 308})
  void followsARedirection(int status) throws IOException {
    assertEquals("IERS finals2000A", fetch(Map.of(), here + "/" + status + "/x"));
    assertEquals(List.of("/" + status + "/x", "/200/finals2000A.all"), asked);
  }

  @Test
  void goesOnToTheNextMirrorAndNamesEveryFailure() throws IOException {
    assertEquals("IERS finals2000A", fetch(Map.of(), here + "/503/x", here + "/200/x"));
    String message =
        assertThrows(FileFault.class, () -> fetch(Map.of(), here + "/404/x", here + "/loop/x"))
            .getMessage();
    assertTrue(message.contains("HTTP status 404") && message.contains("without end"), message);
  }

  @Test
  void takesTheProxyUnlessTheHostIsExempt() throws IOException {
    fetch(Map.of("HTTP_PROXY", here), "http://127.0.0.1:1/200/x");
    fetch(
        Map.of("http_proxy", "127.0.0.1:1", "no_proxy", "example.org, 127.0.0.1"), here + "/200/y");
    assertEquals(List.of("http://127.0.0.1:1/200/x", "/200/y"), asked);
  }

  @Test
  void goesFromHttpToHttpsThroughItsProxy() throws Exception {
    try (var proxy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      var request =
          new FutureTask<>(
              () -> {
                try (Socket socket = proxy.accept();
                    var reader =
                        new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))) {
                  return reader.readLine();
                }
              });
      new Thread(request).start();
      assertThrows(
          FileFault.class,
          () ->
              fetch(
                  Map.of("https_proxy", "http://127.0.0.1:" + proxy.getLocalPort()),
                  here + "/secure/x"));
      assertEquals("CONNECT 127.0.0.1:1 HTTP/1.1", request.get(5, TimeUnit.SECONDS));
    }
  }
}
