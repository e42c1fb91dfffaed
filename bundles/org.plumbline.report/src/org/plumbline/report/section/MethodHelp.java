package org.plumbline.report.section;

import java.util.List;
import org.plumbline.astro.notation.Print;
import org.plumbline.reduction.snapshot.InstalledMethod;
import org.plumbline.reduction.snapshot.Methods;
import org.plumbline.report.Document;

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
                        Methods.table(column).title(),
                        column.name(),
                        Print.exact(column.fallback()),
                        column.description())));
    return document;
  }
}
