package org.plumbline.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.plumbline.fixtures.Examples;
import org.plumbline.fixtures.Samples;

/** Tonight's longitude in one step, with a server on the loopback address in place of the IERS. */
class FreshDataTest extends ProductFixture {
  @Test
  void theErrorNamesTheOptionAndOnlyThatDownloads() throws IOException {
    var asked = new CopyOnWriteArrayList<String>();
    String finals =
        Samples.FINALS
            .replace("62501", "61273")
            .replace("62502", "61274")
            .replace("-0.6000000", " 0.0612000")
            .replace("0.3990000", "0.0612000");
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          asked.add(exchange.getRequestURI().getPath());
          exchange.sendResponseHeaders(
              exchange.getRequestURI().getPath().endsWith(".all") ? 200 : 404, 0);
          try (OutputStream out = exchange.getResponseBody()) {
            out.write(finals.getBytes(UTF_8));
          }
        });
    server.start();
    try {
      Map<String, String> environment =
          Map.of(
              "PLUMBLINE_MIRROR",
              "http://127.0.0.1:" + server.getAddress().getPort(),
              "no_proxy",
              "*",
              "PLUMBLINE_HOME",
              folder.resolve("home").toString());
      Path book =
          Examples.copy(
              "total-station",
              folder.resolve("book"),
              (table, text) -> text.replace("dut1_s", "my_dut1"));
      product
          .runWith(environment, "reduce", book)
          .failed(1, "The longitude is refused", "--update-data");
      assertEquals(List.of(), asked);
      Product.Run run = product.runWith(environment, "reduce", book, "--update-data").succeeded();
      assertEquals(List.of("/Leap_Second.dat", "/finals2000A.all"), asked);
      Examples.assertHolds(
          run.err(), "HTTP status 404", "Measured values are published by 2026-08-");
      Examples.assertHolds(run.out(), "+7°27′5");
    } finally {
      server.stop(0);
    }
  }
}
