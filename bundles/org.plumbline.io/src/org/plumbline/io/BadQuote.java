package org.plumbline.io;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;

/** A quotation mark that keeps delimited text from being read. */
final class BadQuote extends IOException {
  private final int line;

  BadQuote(int line) {
    this.line = line;
  }

  /** For the user, with the column that the text's lines show; the parser tells the line alone. */
  FileFault in(String file, Stream<String> lines, char delimiter) {
    String text = lines.skip(Math.max(0, line - 1L)).findFirst().orElse("");
    String between = Pattern.quote(String.valueOf(delimiter));
    Matcher sound =
        Pattern.compile("\\G(?:\"(?:[^\"]++|\"\")*+\"|(?!\").*?)" + between).matcher(text);
    return new FileFault(
        List.of(
            Fault.error(
                    FaultCode.CSV_QUOTE,
                    "A quotation mark is not closed or has text behind it, or the file is truncated. Quote whole cells only, and double a quotation mark inside one.")
                .inFile(file + ":" + line + ":" + (sound.results().count() + 1))));
  }
}
