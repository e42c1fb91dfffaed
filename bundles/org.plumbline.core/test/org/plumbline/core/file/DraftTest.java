package org.plumbline.core.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;

/** A folder holds all of its new files or none, whenever the writing ends. */
class DraftTest {
  @TempDir private Path folder;

  @BeforeEach
  void writeTheOldFiles() throws IOException {
    Files.writeString(folder.resolve("a.csv"), "old");
    Files.writeString(folder.resolve("b.csv"), "old");
  }

  private static Content text(String text) {
    return out -> out.write(text.getBytes(UTF_8));
  }

  private void assertHoldsOnly(String text) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(
          List.of(folder.resolve("a.csv"), folder.resolve("b.csv")), files.sorted().toList());
    }
    assertEquals(text, Files.readString(folder.resolve("a.csv")));
    assertEquals(text, Files.readString(folder.resolve("b.csv")));
  }

  /** Is run as a process of its own, and ends as a kill does, with its draft open. */
  public static void main(String[] arguments) throws IOException {
    Draft draft = Draft.in(Path.of(arguments[0]));
    draft.add("a.csv", text("new"));
    draft.add("b.csv", text("new"));
    if (arguments.length > 1) {
      // The first steps of Draft.commit.
      Path ready = Files.move(draft.files(), draft.files().resolveSibling("ready"));
      Files.delete(Path.of(arguments[0], "a.csv"));
      Files.move(ready.resolve("a.csv"), Path.of(arguments[0], "a.csv"));
    }
    Runtime.getRuntime().halt(9);
  }

  private void killAWriter(String... more) throws IOException {
    Stream<String> command =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            getClass().getName(),
            folder.toString());
    Process writer = new ProcessBuilder(Stream.concat(command, Stream.of(more)).toList()).start();
    assertEquals(9, writer.onExit().join().exitValue());
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(4, files.count());
    }
  }

  @Test
  void theNextRunDeletesWhatAKillLeftUnfinished() throws IOException {
    killAWriter();
    Draft.clearAbandoned(folder);
    assertHoldsOnly("old");
  }

  @Test
  void theNextRunCompletesWhatAKillLeftHalfInPlace() throws IOException {
    killAWriter("while it commits");
    Draft.in(folder).close();
    assertHoldsOnly("new");
  }

  @Test
  void theDraftOfALivingWriterIsLeftAlone() throws IOException {
    try (Draft draft = Draft.in(folder)) {
      draft.add("a.csv", text("new"));
      draft.add("b.csv", text("new"));
      Draft.clearAbandoned(folder);
      draft.commit();
    }
    assertHoldsOnly("new");
  }

  @Test
  void aFileThatCannotTakeItsPlaceKeepsTheOthersOut() throws IOException {
    try (Draft draft = Draft.in(folder)) {
      draft.add("a.csv", text("new"));
      draft.add("b.csv/below-a-file.csv", text("new"));
      assertThrows(IOException.class, draft::commit);
    }
    assertHoldsOnly("old");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Only administrators make links on Windows.")
  void aLinkStaysALink(@TempDir Path elsewhere) throws IOException {
    Path link = Files.createSymbolicLink(elsewhere.resolve("link.csv"), folder.resolve("a.csv"));
    AtomicFile.write(link, text("new"));
    AtomicFile.write(folder.resolve("b.csv"), text("new"));
    assertTrue(Files.isSymbolicLink(link));
    assertHoldsOnly("new");
  }

  /** A kill while the file is away would lose it. The last deletion marks the end of the events. */
  @Test
  @DisabledOnOs(
      value = {OS.WINDOWS, OS.MAC},
      disabledReason = "It needs links, and a report of every change in a folder.")
  void theFileBehindALinkIsNeverAway(@TempDir Path book) throws IOException, InterruptedException {
    Path link = Files.createSymbolicLink(book.resolve("a.csv"), folder.resolve("a.csv"));
    var deleted = new ArrayList<String>();
    try (WatchService watch = folder.getFileSystem().newWatchService();
        Draft draft = Draft.in(book)) {
      folder.register(watch, StandardWatchEventKinds.ENTRY_DELETE);
      draft.add("a.csv", text("new"));
      draft.add("other.csv", text("new"));
      draft.commit();
      Files.delete(folder.resolve("b.csv"));
      while (!deleted.contains("b.csv")) {
        WatchKey key = watch.take();
        key.pollEvents().forEach(event -> deleted.add(String.valueOf(event.context())));
        key.reset();
      }
    }
    assertFalse(deleted.contains("a.csv"));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", Files.readString(folder.resolve("a.csv")));
  }

  @Test
  void exclusiveDraftsTakeTurns() throws IOException {
    Path counter = Files.writeString(folder.resolve("a.csv"), "0");
    IntStream.range(0, 40)
        .parallel()
        .forEach(
            any -> {
              try (Draft draft = Draft.exclusive(folder)) {
                draft.add("a.csv", text("" + (Integer.parseInt(Files.readString(counter)) + 1)));
                draft.commit();
              } catch (IOException e) {
                throw new AssertionError(e);
              }
            });
    assertEquals("40", Files.readString(counter));
  }

  /** The reason is that of Windows' error 32. */
  @Test
  void aFileThatAnotherProgramHoldsOpenIsNamedWithTheRemedy() {
    FileFault fault =
        FileFault.notWritten(
            "book.xlsx",
            new FileSystemException(
                "book.xlsx",
                null,
                "The process cannot access the file because it is being used by another process"));
    assertEquals(FaultCode.FILE_ACCESS, fault.faults().get(0).code());
    assertTrue(fault.getMessage().matches("book\\.xlsx .*Excel.*"), fault.getMessage());
  }
}
