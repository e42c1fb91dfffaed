package org.plumbline.ui.help;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.plumbline.core.file.AtomicFile;
import org.plumbline.core.file.Home;

/** The installed manual as HTML, for the system's browser. */
public final class Manual {
  private static final Pattern LINK = Pattern.compile("(href=\"(?![a-z]+:)[^\"#]*)\\.md([\"#])");
  private static final List<org.commonmark.Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());

  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
      <meta name="color-scheme" content="light dark"><title>Plumbline: %s</title>
      <style>
      body { font: 16px/1.5 system-ui, sans-serif; max-width: 58em; margin: 1em auto; padding: 0 1em; }
      table { border-collapse: collapse; margin: 1em 0; }
      th, td { border-bottom: 1px solid #8886; padding: .3em .7em; text-align: left; vertical-align: top; }
      pre { background: #8882; padding: .7em; overflow-x: auto; }
      img { max-width: 100%%; }
      </style></head>
      <body><nav><a href="%sREADME.html#manual">Contents</a></nav>
      %s</body></html>
      """;

  private Manual() {}

  /**
   * Writes the manual into the user's folder, and returns a file that leads to a place in it, such
   * as "workbench.html#results". Systems drop the part behind # when they open a file.
   */
  public static Path write(String place) throws IOException {
    Path folder = Home.folder().resolve("cache/manual");
    var names = new ArrayList<>(List.of("README.md", "LICENSE.md", "NOTICE.md"));
    try (Stream<Path> docs = Files.list(Home.installed("docs"))) {
      docs.filter(Files::isRegularFile).forEach(file -> names.add("docs/" + file.getFileName()));
    }
    for (String name : names.stream().filter(one -> Files.exists(Home.installed(one))).toList()) {
      byte[] content =
          name.endsWith(".md")
              ? page(name).getBytes(UTF_8)
              : Files.readAllBytes(Home.installed(name));
      AtomicFile.write(
          folder.resolve(name.replaceFirst("\\.md$", ".html")), out -> out.write(content));
    }
    Path start = folder.resolve("start.html");
    String lead =
        "<!DOCTYPE html><meta http-equiv=\"refresh\" content=\"0; url=docs/%1$s\"><a href=\"docs/%1$s\">The manual</a>";
    AtomicFile.write(start, out -> out.write(lead.formatted(place).getBytes(UTF_8)));
    return start;
  }

  private static String page(String name) throws IOException {
    // A checkout keeps the notice with the feature, and an installation at its top.
    String source =
        Files.readString(Home.installed(name))
            .replace("features/org.plumbline.product.feature/rootfiles/", "");
    String body =
        HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .escapeHtml(true)
            .build()
            .render(Parser.builder().extensions(EXTENSIONS).build().parse(source));
    return PAGE.formatted(
        source.lines().findFirst().orElse("").replaceAll("[#<&]", "").strip(),
        name.contains("/") ? "../" : "",
        LINK.matcher(body).replaceAll("$1.html$2"));
  }
}
