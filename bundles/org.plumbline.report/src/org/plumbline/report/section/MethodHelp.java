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
    document.prose(method.help());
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
    document.table(
        "Columns of words that it reads",
        "Column|Words|Meaning",
        method.textColumns().stream()
            .map(
                column ->
                    List.of(
                        column.name(), String.join(", ", column.words()), column.description())));
    method
        .tables()
        .forEach(
            table ->
                document.table(
                    "Its table "
                        + table.name()
                        + ", whose rows are named in the column "
                        + table.key().name(),
                    "Column|>Default|Meaning",
                    table.columns().stream()
                        .map(
                            column ->
                                List.of(
                                    column.name(),
                                    Print.exact(column.fallback()),
                                    column.description()))));
    return document;
  }
}
