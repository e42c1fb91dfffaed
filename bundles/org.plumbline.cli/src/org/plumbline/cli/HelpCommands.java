package org.plumbline.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.plumbline.core.file.Home;
import org.plumbline.plugins.Extensions;
import org.plumbline.reduction.input.Methods;
import org.plumbline.report.document.Document;
import org.plumbline.report.section.MethodHelp;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The commands that tell about the product. */
final class HelpCommands {
  private HelpCommands() {}

  /** plumbline methods. */
  @Command(description = "List the installed methods, or explain one.")
  static final class ListMethods implements Callable<Integer> {
    @Parameters(paramLabel = "ID", arity = "0..1", description = "The method to explain.")
    private String id;

    @Spec private CommandLine.Model.CommandSpec command;

    @Override
    public Integer call() throws IOException {
      Methods methods = Extensions.load().methods();
      if (id == null) {
        var list = new Document("Methods");
        list.table(
            "",
            "Id|Title|Version",
            methods.all().stream()
                .map(method -> List.of(method.id(), method.title(), method.version())));
        list.paragraph("“plumbline methods ID” explains one.");
        Terminal.print(list);
        return 0;
      }
      Notation.require(command, methods.find(id).isPresent(), methods.missing(id));
      Terminal.print(MethodHelp.of(methods.find(id).orElseThrow()));
      return 0;
    }
  }

  /** plumbline classpath. */
  @Command(description = "Print the class path on which Plumbline is a Java library.")
  static final class ClassPath implements Callable<Integer> {
    /** Our headless bundles and their libraries; nothing of OSGi or of Eclipse's runtime. */
    private static final String JARS =
        "(org\\.plumbline\\.(?!ui|cli|workbench|model\\.edit)|org\\.eclipse\\.emf\\.(common|ecore|ecore\\.xmi)_|org\\.(orekit|hipparchus)|org\\.apache\\.(pdfbox|commons)|de\\.siegmar|com\\.fasterxml|wrapped).*\\.jar";

    @Override
    public Integer call() throws IOException {
      // The folder itself may hold the jars of an older version too.
      Terminal.OUT.println(
          Files.readAllLines(
                  Home.installed(
                      "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"))
              .stream()
              .filter(line -> !line.startsWith("#"))
              .map(line -> Home.installed(line.split(",")[2]))
              .filter(file -> file.getFileName().toString().matches(JARS))
              .map(Path::toString)
              .sorted()
              .collect(Collectors.joining(File.pathSeparator)));
      return 0;
    }
  }

  /** plumbline completion. */
  @Command(
      description = "Print the completion script for bash and zsh: source <(plumbline completion)")
  static final class Completion implements Runnable {
    @Override
    public void run() {
      Terminal.OUT.print(AutoComplete.bash("plumbline", Plumbline.commandLine("")));
    }
  }

  /** plumbline workbench. The launcher starts it; this gives it its help and its usage errors. */
  @Command(description = "Open the workbench.")
  static final class Workbench implements Runnable {
    @Parameters(
        paramLabel = "FILE",
        arity = "0..1",
        description = "A campaign to open, or a field book to import.")
    private Path file;

    @Spec private CommandLine.Model.CommandSpec command;

    @Override
    public void run() {
      throw new CommandLine.ParameterException(
          command.commandLine(), "Write a name that begins with a hyphen as ./" + file + ".");
    }
  }
}
