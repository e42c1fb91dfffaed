package org.plumbline.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.plumbline.core.file.XmlLimits;

/**
 * The parts of an xlsx workbook (ECMA-376). Elements go by their local names, which Strict and
 * Transitional Open XML share. No light library reads Strict, or cells of type d.
 */
final class WorkbookParts {
  /**
   * A cell as the file has it; the formula is null if it has none, and the value if it was never
   * computed.
   */
  record Cell(int column, String type, String value, String formula, String format) {}

  /** Takes the rows of a sheet. */
  interface Rows {
    void add(int number, List<Cell> cells) throws IOException;
  }

  /** Is shown each element that opens. */
  private interface Visitor {
    void open(XMLStreamReader xml) throws XMLStreamException, IOException;
  }

  /** More than a sheet can have. */
  private static final int MOST_COLUMNS = 20_000;

  private final ZipFile zip;
  private final Map<String, String> sheets = new LinkedHashMap<>();
  private final List<String> strings = new ArrayList<>();
  private final List<String> formats = new ArrayList<>();
  private boolean from1904;
  private String program = "";

  WorkbookParts(ZipFile zip) throws IOException, XMLStreamException {
    this.zip = zip;
    String workbook = relations("").getOrDefault("officeDocument", "xl/workbook.xml");
    Map<String, String> related = relations(workbook);
    visit(
        workbook,
        true,
        xml -> {
          switch (xml.getLocalName()) {
            case "workbookPr" -> from1904 |= attribute(xml, "date1904").matches("1|true");
            case "fileVersion" -> program = attribute(xml, "appName");
            case "sheet" ->
                sheets.put(
                    attribute(xml, "name"),
                    Objects.requireNonNull(related.get(attribute(xml, "id"))));
            default -> {}
          }
        });
    visit(
        "docProps/app.xml",
        false,
        xml ->
            program += xml.getLocalName().equals("Application") ? " " + xml.getElementText() : "");
    visit(
        related.getOrDefault("sharedStrings", "xl/sharedStrings.xml"),
        false,
        xml -> {
          if (xml.getLocalName().equals("si")) {
            strings.add(richText(xml));
          }
        });
    readFormats(related.getOrDefault("styles", "xl/styles.xml"));
  }

  static XMLStreamReader parser(InputStream stream) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    XmlLimits.PROPERTIES.forEach(factory::setProperty);
    return factory.createXMLStreamReader(stream);
  }

  Set<String> sheets() {
    return sheets.keySet();
  }

  boolean countsFrom1904() {
    return from1904;
  }

  /** What the workbook says of the program that wrote it. */
  String program() {
    return program;
  }

  /** Only parts that {@link WorkbookCheck} has parsed are read. */
  private void visit(String part, boolean needed, Visitor visitor)
      throws IOException, XMLStreamException {
    ZipEntry entry = zip.getEntry(part);
    if (entry == null || !WorkbookCheck.isXml(entry)) {
      if (needed) {
        throw new XMLStreamException("The part " + part + " is missing.");
      }
      return;
    }
    try (InputStream stream = zip.getInputStream(entry)) {
      XMLStreamReader xml = parser(stream);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          visitor.open(xml);
        }
      }
    }
  }

  /**
   * The parts that one part refers to, by their identifiers and by the last word of their kinds.
   */
  private Map<String, String> relations(String part) throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    Map<String, String> targets = new HashMap<>();
    visit(
        folder + "_rels/" + part.substring(folder.length()) + ".rels",
        false,
        xml -> {
          String target = attribute(xml, "Target");
          String path =
              target.startsWith("/")
                  ? target.substring(1)
                  : (folder + target).replaceFirst("[^/]+/\\.\\./", "");
          targets.put(attribute(xml, "Id"), path);
          targets.putIfAbsent(attribute(xml, "Type").replaceFirst(".*/", ""), path);
        });
    return targets;
  }

  private void readFormats(String part) throws IOException, XMLStreamException {
    Map<Integer, String> own = new HashMap<>();
    var section = new AtomicReference<>("");
    visit(
        part,
        false,
        xml -> {
          String name = xml.getLocalName();
          if (name.matches("numFmts|cellStyleXfs|cellXfs|dxfs")) {
            section.set(name);
          } else if (name.equals("numFmt") && section.get().equals("numFmts")) {
            own.put(number(xml, "numFmtId", 0), attribute(xml, "formatCode"));
          } else if (name.equals("xf") && section.get().equals("cellXfs")) {
            formats.add(
                own.getOrDefault(
                    number(xml, "numFmtId", 0), builtInFormat(number(xml, "numFmtId", 0))));
          }
        });
  }

  /** Of the same kind as the format of that number in ECMA-376, part 1, 18.8.30. */
  private static String builtInFormat(int id) {
    if (id == 22) {
      return "yyyy-mm-dd h:mm";
    } else if (id == 46) {
      return "[h]:mm:ss";
    } else if (id >= 18 && id <= 21 || id == 45 || id == 47 || id >= 32 && id <= 35) {
      return "h:mm:ss";
    }
    return id == 9 || id == 10
        ? "0%"
        : id >= 14 && id <= 36 || id >= 50 && id <= 58 ? "yyyy-mm-dd" : "";
  }

  void read(String sheet, Rows rows) throws IOException, XMLStreamException {
    var last = new AtomicInteger();
    visit(
        sheets.get(sheet),
        true,
        xml -> {
          if (xml.getLocalName().equals("row")) {
            last.set(number(xml, "r", last.get() + 1));
            var cells = new ArrayList<Cell>();
            while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
              if (xml.getLocalName().equals("c")) {
                cells.add(
                    cell(xml, cells.isEmpty() ? 0 : cells.get(cells.size() - 1).column() + 1));
              } else {
                richText(xml);
              }
            }
            rows.add(last.get(), cells);
          }
        });
  }

  private Cell cell(XMLStreamReader xml, int next) throws XMLStreamException {
    int column = column(attribute(xml, "r"), next);
    String type = attribute(xml, "t");
    int style = number(xml, "s", 0);
    String value = null;
    String formula = null;
    while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
      switch (xml.getLocalName()) {
        case "v" -> value = xml.getElementText();
        case "f" -> formula = xml.getElementText();
        case "is" -> value = richText(xml);
        default -> richText(xml);
      }
    }
    return new Cell(
        column,
        type,
        type.equals("s") && value != null && !value.isEmpty()
            ? strings.get(Integer.parseInt(value.strip()))
            : value,
        formula,
        style < formats.size() ? formats.get(style) : "");
  }

  /** From 0, by a reference like AB12; cells follow one another from left to right. */
  private static int column(String reference, int next) throws XMLStreamException {
    int number = 0;
    for (int i = 0;
        i < reference.length() && reference.charAt(i) >= 'A' && number < MOST_COLUMNS;
        i++) {
      number = 26 * number + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
    }
    int column = number == 0 ? next : number - 1;
    if (column < next || column > MOST_COLUMNS) {
      throw new XMLStreamException("The cell " + reference + " is out of order.");
    }
    return column;
  }

  /**
   * The text of the element's runs, without their phonetic guides. It reads on to the element's
   * end.
   */
  private static String richText(XMLStreamReader xml) throws XMLStreamException {
    var text = new StringBuilder();
    for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        String name = xml.getLocalName();
        String inner = name.equals("t") ? xml.getElementText() : richText(xml);
        text.append(name.equals("rPh") ? "" : inner);
      }
    }
    return text.toString();
  }

  private static String attribute(XMLStreamReader xml, String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  private static int number(XMLStreamReader xml, String name, int fallback) {
    String text = attribute(xml, name);
    return text.isEmpty() ? fallback : Integer.parseUnsignedInt(text);
  }
}
