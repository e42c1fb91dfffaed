package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.plumbline.api.internal.MethodTrial;
import org.plumbline.astro.store.DataFolder;
import org.plumbline.astro.store.SkyData;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.notation.Words;
import org.plumbline.plugins.Extensions;
import org.plumbline.plugins.Plugin;
import org.plumbline.plugins.PluginFolder;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.result.Results;
import org.plumbline.report.document.Document;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** plumbline plugins. */
@Command(description = {"List, install, disable, write and check plug-ins.", Extensions.TRUST})
final class PluginsCommand {
  private static final String ID = "The plug-in's id, or that of its method.";

  @Spec private CommandLine.Model.CommandSpec command;

  @Command(description = "List the plug-ins, and why any does not run.")
  int list() throws IOException {
    List<Plugin> plugins = Extensions.load().plugins();
    var document = new Document("Plug-ins");
    document.paragraph((plugins.isEmpty() ? "There are none in " : "In ") + PluginFolder.folder());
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
                        plugin.state())));
    Terminal.print(document);
    return 0;
  }

  @Command(description = {"Install a plug-in, or a new version of one.", Extensions.TRUST})
  int install(@Parameters(paramLabel = "JAR", description = "An OSGi bundle.") Path jar)
      throws IOException {
    Plugin plugin = PluginFolder.install(jar);
    Terminal.OUT.println(
        "Installed "
            + plugin.id()
            + " "
            + plugin.version()
            + (plugin.provides().isEmpty()
                ? ", which provides nothing of its own."
                : ": " + String.join(", ", plugin.provides())));
    Terminal.OUT.println(Extensions.TRUST);
    return 0;
  }

  @Command(description = "Remove a plug-in. Campaigns keep its data.")
  int remove(@Parameters(paramLabel = "ID", description = ID) String id) throws IOException {
    PluginFolder.remove(id).forEach(plugin -> Terminal.OUT.println("Removed " + plugin.id()));
    return 0;
  }

  @Command(description = "Keep a plug-in, but do not run it.")
  int disable(@Parameters(paramLabel = "ID", description = ID) String id) throws IOException {
    PluginFolder.setEnabled(id, false)
        .forEach(plugin -> Terminal.OUT.println("Disabled " + plugin.id()));
    return 0;
  }

  @Command(description = "Run a disabled plug-in again.")
  int enable(@Parameters(paramLabel = "ID", description = "The plug-in's id.") String id)
      throws IOException {
    PluginFolder.setEnabled(id, true)
        .forEach(plugin -> Terminal.OUT.println("Enabled " + plugin.id()));
    return 0;
  }

  @Command(
      name = "new",
      description = "Write the Maven project of a small method, to make your own from.")
  int create(
      @Parameters(
              index = "0",
              paramLabel = "ID",
              description = "The word for the method in a field book.")
          String id,
      @Parameters(
              index = "1",
              arity = "0..1",
              paramLabel = "FOLDER",
              description = "Where to write it (default: ID).")
          Path folder)
      throws IOException {
    Notation.require(
        command,
        PluginProject.isId(id),
        "An ID has lower-case letters, digits and single hyphens, and begins with a letter.");
    Notation.require(
        command,
        Extensions.load().methods().find(id).isEmpty(),
        "The method " + id + " is installed already. Choose another ID.");
    Path target = Objects.requireNonNullElse(folder, Path.of(id));
    Path jar = target.relativize(PluginProject.write(id, target));
    Terminal.OUT.println(
        "Wrote "
            + target
            + ". In that folder:\n  mvn package\n  plumbline plugins check "
            + jar
            + "\n  plumbline plugins install "
            + jar);
    return 0;
  }

  @Command(
      description = {
        "Run the test kit on a plug-in's methods, without installing it.",
        Extensions.TRUST
      })
  int check(
      @Parameters(paramLabel = "JAR", description = "An OSGi bundle.") Path jar,
      @Option(
              names = "--book",
              paramLabel = "INPUT",
              description =
                  "Try the sets of this book too. A method that proposes no sets needs one.")
          Path book)
      throws IOException {
    Extensions extensions = PluginFolder.tryOut(jar);
    Plugin plugin = extensions.plugins().get(0);
    if (!plugin.problem().isEmpty()) {
      throw new FileFault(FaultCode.PLUGIN_REFUSED, jar + " does not run; " + plugin.problem());
    }
    Terminal.OUT.println(
        plugin.id()
            + " "
            + plugin.version()
            + " runs, and provides: "
            + (plugin.provides().isEmpty() ? "nothing" : String.join(", ", plugin.provides())));
    Optional<Results> results =
        book == null ? Optional.empty() : Optional.of(Job.open(book, extensions).results());
    var faults = new ArrayList<Fault>();
    for (InstalledMethod method : extensions.methods().all()) {
      if (plugin.provides().contains("method " + method.id())) {
        MethodTrial trial = MethodTrial.of(method, new SkyData(DataFolder.ofUser()), results);
        trial
            .failures()
            .forEach(
                failure ->
                    faults.add(
                        Fault.error(
                            FaultCode.METHOD_FAILED, "method " + method.id() + ": " + failure)));
        if (trial.failures().isEmpty() && trial.sets() == 0) {
          faults.add(
              Fault.error(
                  FaultCode.USAGE,
                  "method "
                      + method.id()
                      + ": It proposes no sets, so nothing is checked. Give --book with sets of it."));
        } else if (trial.failures().isEmpty()) {
          Terminal.OUT.println(
              "The method "
                  + method.id()
                  + " passes on "
                  + Words.count(trial.sets(), "set")
                  + ": derivatives, the truth from simulated readings, noise and sheet.");
        }
      }
    }
    Terminal.faults(faults);
    return faults.isEmpty() ? 0 : Plumbline.FAULTY_DATA;
  }
}
