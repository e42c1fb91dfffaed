package org.plumbline.io;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.notation.Numbers;
import org.plumbline.core.notation.Words;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Field;

/** How a book's files are read where the reader must not guess. A mapping may state each. */
public enum ReadingOption {
  DELIMITER("comma", "semicolon", "tab", "bar"),
  ENCODING(
      "UTF-8",
      "UTF-16LE",
      "UTF-16BE",
      "windows-1252",
      "windows-1250",
      "windows-1251",
      "ISO-8859-2",
      "IBM850",
      "IBM437"),
  /** The line of the header, from 1. */
  HEADER_ROW,
  DECIMAL_MARK("point", "comma");

  /** In a mapping's table column: every table that has no row of its own for the option. */
  public static final String EVERY_TABLE = "*";

  private static final Pattern GROUPED_BY_POINTS =
      Pattern.compile("[-+−]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");
  private static final Pattern GROUPED_BY_COMMAS =
      Pattern.compile("[-+−]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");

  private final List<String> choices;

  ReadingOption(String... choices) {
    this.choices = List.of(choices);
  }

  static Optional<ReadingOption> named(String word) {
    return Stream.of(values())
        .filter(option -> option.word().equals(Field.normalise(word)))
        .findFirst();
  }

  /** As a mapping's word column has it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public List<String> choices() {
    return choices;
  }

  boolean accepts(String value) {
    return switch (this) {
      case HEADER_ROW -> value.matches("[1-9]\\d{0,5}");
      case ENCODING -> value.matches("\\p{Alnum}[\\w.:+-]*") && Charset.isSupported(value);
      default -> choices.contains(Words.key(value));
    };
  }

  String remedy() {
    return this == HEADER_ROW
        ? "Give the number of the header's line."
        : "Write one of " + String.join(", ", choices) + ".";
  }

  /** The table, under our names, with its numbers freed of thousands separators. */
  static RawTable withDecimalMark(RawTable table, String mark) {
    Optional<BookTable> known = BookTable.named(table.name());
    if (known.isEmpty()) {
      return table;
    }
    int[] numbers =
        IntStream.range(0, table.header().size())
            .filter(
                i ->
                    known.get().field(Field.normalise(table.header().get(i))).kind()
                        == Field.Kind.NUMBER)
            .toArray();
    boolean comma = Words.key(mark).equals("comma");
    return new RawTable(
        table.name(),
        table.file(),
        table.headerLine(),
        table.header(),
        table.rows().stream()
            .map(
                row -> {
                  String[] cells = row.cells().clone();
                  Arrays.stream(numbers)
                      .filter(i -> i < cells.length)
                      .forEach(i -> cells[i] = plain(cells[i], comma));
                  return new RawTable.Line(row.file(), row.number(), cells);
                })
            .toList());
  }

  private static String plain(String cell, boolean comma) {
    boolean grouped = (comma ? GROUPED_BY_POINTS : GROUPED_BY_COMMAS).matcher(cell).matches();
    String bare = grouped ? cell.replace(comma ? "." : ",", "") : cell;
    return comma && Numbers.isDecimal(bare) ? bare.replace(',', '.') : bare;
  }
}
