package org.plumbline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.fixtures.Examples;

/** The library on a plain class path, and the manual's Java. */
class LibraryTest extends ProductFixture {
  private static final String IMPORTS =
      Stream.of(
                  "java.nio.file",
                  "java.util",
                  "java.util.function",
                  "org.plumbline.api",
                  "org.plumbline.method",
                  "org.plumbline.method.exchange",
                  "org.plumbline.method.testing",
                  "org.plumbline.workbench",
                  "org.osgi.service.component.annotations",
                  "org.eclipse.ui.part")
              .map(name -> "import " + name + ".*;\n")
              .collect(Collectors.joining())
          + "import org.plumbline.method.Vector;\nimport static org.plumbline.method.Angles.*;\n";

  private static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  private void assertRunsTheExample(String classPath) throws IOException {
    assertFalse(classPath.matches(".*(org.eclipse.osgi|equinox).*"), classPath);
    Product.Run run =
        product
            .execute(
                Map.of("CLASSPATH", classPath),
                List.of(
                    tool("java"),
                    product.example("library/Example.java").toString(),
                    product.example("zurich-1927").toString()))
            .succeeded();
    Examples.assertHolds(
        run.out(), "scope=night, id=1927-08-30, quantity=clock_correction, value=3.98");
    Path report = product.home().resolveSibling("report.pdf");
    product
        .run("report", product.example("zurich-1927"), "-o", folder.resolve("command.pdf"))
        .succeeded();
    assertEquals(-1, Files.mismatch(report, folder.resolve("command.pdf")));
    Files.delete(report);
  }

  @Test
  void theExampleRunsOnTheInstallationsJars() throws IOException {
    assertRunsTheExample(product.run("classpath").succeeded().out().strip());
  }

  @Test
  void theExampleRunsOnTheMavenArtefact() throws IOException {

    Files.writeString(
        folder.resolve("pom.xml"),
        "<project><modelVersion>4.0.0</modelVersion><groupId>x</groupId><artifactId>x</artifactId><version>1</version>"
            + snippets("library.md", "xml")
                .get(0)
                .replace("file:/opt/plumbline/", product.install().toUri().toString())
            + "</project>");
    product
        .execute(
            Map.of(),
            List.of(
                "mvn",
                "-B",
                "-q",
                "-f",
                folder.toString(),
                "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath",
                "-Dmdep.outputFile=path.txt"))
        .succeeded();
    assertRunsTheExample(Files.readString(folder.resolve("path.txt")));
  }

  private List<String> snippets(String page, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(product.install().resolve("docs").resolve(page)))
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  /**
   * Each snippet is the members of a class; the snippets of a page are one class, so a later may
   * use an earlier.
   */
  @Test
  void theManualsJavaCompiles() throws IOException {
    var sources = new ArrayList<String>();
    for (String page : List.of("plugins", "library")) {
      List<String> snippets = snippets(page + ".md", "java");
      assertFalse(snippets.isEmpty());
      sources.add(
          Files.writeString(
                  folder.resolve(page + ".java"),
                  IMPORTS + "class " + page + " {\n" + String.join("", snippets) + "}\n")
              .toString());
    }
    // The annotation is needed to compile only, so the product does not ship it.
    sources.add(
        Files.writeString(
                folder.resolve("Component.java"),
                "package org.osgi.service.component.annotations; public @interface Component {}")
            .toString());
    product
        .execute(
            Map.of(),
            Stream.concat(
                    Stream.of(
                        tool("javac"),
                        "-encoding",
                        "UTF-8",
                        "-proc:none",
                        "-cp",
                        product.install().resolve("plugins") + "/*",
                        "-d",
                        folder.toString()),
                    sources.stream())
                .toList())
        .succeeded();
  }

  @Test
  void everyArtefactHasItsSourcesAndJavadoc() throws IOException {
    for (List<String> api :
        List.of(
            List.of("method", "Method"),
            List.of("workbench", "ActiveCampaign"),
            List.of("library", "FieldBook"))) {
      for (List<String> kind : List.of(List.of("sources", ".java"), List.of("javadoc", ".html"))) {
        try (var jar =
            new JarFile(
                product
                    .install()
                    .resolve(
                        "repository/org/plumbline/plumbline-%1$s/1.2.0/plumbline-%1$s-1.2.0-%2$s.jar"
                            .formatted(api.get(0), kind.get(0)))
                    .toFile())) {
          assertTrue(
              jar.stream()
                  .anyMatch(entry -> entry.getName().endsWith("/" + api.get(1) + kind.get(1))),
              api + " " + kind);
        }
      }
    }
  }
}
