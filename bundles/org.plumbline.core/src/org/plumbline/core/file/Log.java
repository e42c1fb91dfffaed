package org.plumbline.core.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The log of unexpected errors, in the user's folder. Any thread and any instance may write. */
public final class Log {
  /** A longer log becomes the older one, so that the two stay small enough to send. */
  private static final long MOST_BYTES = 1 << 20;

  /** What was logged once, by its message. */
  private static final Set<String> TOLD = ConcurrentHashMap.newKeySet();

  private static volatile boolean echoing;

  private Log() {}

  /** From now on, entries go to standard error too. */
  public static void echo() {
    echoing = true;
  }

  /** For a failure that may repeat a thousand times. */
  public static void writeOnce(String message, Throwable cause) {
    if (TOLD.add(message)) {
      write(message, cause);
    }
  }

  public static Path file() {
    return Home.folder().resolve("plumbline.log");
  }

  /** An entry's text. The cause may be null. */
  private static String entry(String message, Throwable cause) {
    var text = new StringWriter();
    var writer = new PrintWriter(text);
    writer.println(Instant.now().truncatedTo(ChronoUnit.SECONDS) + " " + message);
    if (cause != null) {
      cause.printStackTrace(writer);
    }
    return text + System.lineSeparator();
  }

  /** The cause may be null. */
  public static synchronized void write(String message, Throwable cause) {
    if (echoing) {
      System.err.print(entry(message, cause));
    }
    try {
      Files.createDirectories(Home.folder());
      if (file().toFile().length() > MOST_BYTES) {
        Files.move(
            file(),
            file().resolveSibling("plumbline.old.log"),
            StandardCopyOption.REPLACE_EXISTING);
      }
      Files.write(
          file(),
          entry(message, cause).getBytes(UTF_8),
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    } catch (IOException e) {
      // Without a folder to write to, this is the only place left.
      System.err.print(entry(message, cause));
    }
  }

  /** The empty string if nothing was logged. */
  public static String read() throws IOException {
    return Files.exists(file()) ? new String(Files.readAllBytes(file()), UTF_8) : "";
  }
}
