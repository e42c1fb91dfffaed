package org.plumbline.report.section;

import java.util.List;
import java.util.Locale;
import org.plumbline.core.notation.Print;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.report.document.Document;

/** What a method says of itself. */
public final class MethodHelp {
  private MethodHelp() {}

  public static Document of(InstalledMethod method) {
    var document = new Document(method.title() + " (" + method.id() + ")");
    method.help().lines().forEach(document::paragraph);
    document.table(
        "Columns that it reads, beside star, time and face",
        "Table|Column|>Default|Meaning",
        method.columns().stream()
            .map(
                column ->
                    List.of(
                        column.table().name().toLowerCase(Locale.ROOT),
                        column.name(),
                        Print.exact(column.fallback()),
                        column.description())));
    return document;
  }
}
