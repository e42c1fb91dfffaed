package org.plumbline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.List;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Faults;
import org.plumbline.core.notation.Words;
import org.plumbline.reduction.input.Progress;
import org.plumbline.report.document.Document;
import org.plumbline.report.document.TextWriter;

/** Standard output for results and standard error for messages, both in UTF-8. */
final class Terminal {
  /** Not System.out, which hides failures. */
  static final PrintStream BYTES =
      new PrintStream(
          new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
          false,
          UTF_8);

  static final PrintWriter OUT = new PrintWriter(new OutputStreamWriter(BYTES, UTF_8));
  static final PrintWriter ERR = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);

  private static final int MOST_FAULTS = 2000;
  private static final long QUIET_NANOSECONDS = 1_000_000_000;
  private static final long START = System.nanoTime();

  /** The start script tells; Java itself cannot see whether standard error is a terminal. */
  private static final boolean INTERACTIVE =
      Boolean.getBoolean("plumbline.terminal") || System.console() != null;

  private static String shown = "";

  private Terminal() {}

  static void flush() {
    OUT.flush();
  }

  static boolean outputFailed() {
    return OUT.checkError() | BYTES.checkError();
  }

  static void print(Document document) {
    progress("");
    TextWriter.write(document, OUT);
  }

  static void say(String message) {
    progress("");
    ERR.println(Words.plain(message));
  }

  static void error(FaultCode code, String message) {
    fault(Fault.error(code, message));
  }

  static void fault(Fault fault) {
    say(fault.toString());
  }

  static void faults(List<Fault> faults) {
    flush();
    List<Fault> listed = Faults.condense(faults);
    listed.stream().limit(MOST_FAULTS).forEach(Terminal::fault);
    if (listed.size() > MOST_FAULTS) {
      say("These are the first " + MOST_FAULTS + " of " + faults.size() + " messages.");
    }
  }

  /**
   * Rewrites one line of a terminal, once the work has taken a second; the empty string clears it.
   */
  static synchronized void progress(String line) {
    if (INTERACTIVE
        && !line.equals(shown)
        && (line.isEmpty() || System.nanoTime() - START > QUIET_NANOSECONDS)) {
      ERR.print("\r" + " ".repeat(shown.length()) + "\r" + Words.plain(line));
      ERR.flush();
      shown = line;
    }
  }

  static Progress meter(String work) {
    return (done, total) -> progress(work + " " + 100L * done / total + "%");
  }
}
