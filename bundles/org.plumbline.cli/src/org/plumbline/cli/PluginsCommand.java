package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.plumbline.plugins.Extensions;
import org.plumbline.report.document.Document;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** plumbline plugins. */
@Command(description = {"List, install or remove plug-ins.", Extensions.TRUST})
final class PluginsCommand {
  @Command(description = "List the plug-ins, and why any does not run.")
  int list() throws IOException {
    List<Extensions.Plugin> plugins = Extensions.load().plugins();
    var document = new Document("Plug-ins");
    document.paragraph((plugins.isEmpty() ? "There are none in " : "In ") + Extensions.folder());
    document.table(
        "",
        "Id|Version|Provides|State",
        plugins.stream()
            .map(
                plugin ->
                    List.of(
                        plugin.id(),
                        plugin.version(),
                        String.join(", ", plugin.provides()),
                        plugin.problem().isEmpty() ? "running" : plugin.problem())));
    Terminal.print(document);
    return 0;
  }

  @Command(description = {"Install a plug-in, or a new version of one.", Extensions.TRUST})
  int install(@Parameters(paramLabel = "JAR", description = "An OSGi bundle.") Path jar)
      throws IOException {
    Extensions.Plugin plugin = Extensions.install(jar);
    Terminal.OUT.println(
        "Installed "
            + plugin.id()
            + " "
            + plugin.version()
            + (plugin.provides().isEmpty()
                ? ", which provides no method, importer or format."
                : ": " + String.join(", ", plugin.provides())));
    Terminal.OUT.println(Extensions.TRUST);
    return 0;
  }

  @Command(description = "Remove a plug-in. Campaigns keep its data.")
  int remove(
      @Parameters(paramLabel = "ID", description = "The plug-in's id, or that of its method.")
          String id)
      throws IOException {
    Extensions.remove(id).forEach(plugin -> Terminal.OUT.println("Removed " + plugin.id()));
    return 0;
  }
}
