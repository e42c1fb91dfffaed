package org.plumbline.core.file;

import java.util.Map;

/** The parser's own limits for the files that we read. */
public final class XmlLimits {
  /**
   * From Java 24 on, the JDK counts each &amp;quot; toward a limit of 100,000, which a large book
   * passes. Every reader refuses a DOCTYPE, so no entity can grow, and checks size and depth
   * itself.
   */
  public static final Map<String, String> PROPERTIES =
      Map.of(
          "jdk.xml.maxGeneralEntitySizeLimit",
          "0",
          "jdk.xml.totalEntitySizeLimit",
          "0",
          "jdk.xml.entityExpansionLimit",
          "0",
          "jdk.xml.entityReplacementLimit",
          "0",
          "jdk.xml.maxElementDepth",
          "0",
          "jdk.xml.elementAttributeLimit",
          "10000");

  private XmlLimits() {}
}
