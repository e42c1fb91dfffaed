package org.plumbline.report.section;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.input.TextOption;
import org.plumbline.report.chart.Illustrations;
import org.plumbline.report.document.Document;

/** What stands under a report's title: the book's logo, author and organisation. */
public final class Byline {
  private Byline() {}

  public static void write(Options options, Document document) {
    Illustrations.logo(options).ifPresent(document::logo);
    Optional.of(
            Stream.of(TextOption.AUTHOR, TextOption.ORGANISATION)
                .map(options::text)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", ")))
        .filter(text -> !text.isEmpty())
        .ifPresent(document::paragraph);
  }
}
