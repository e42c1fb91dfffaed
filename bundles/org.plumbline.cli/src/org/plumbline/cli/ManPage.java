package org.plumbline.cli;

import java.io.PrintWriter;
import java.util.stream.Collectors;
import org.plumbline.core.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** plumbline man. The page is roff, made of the commands' own help. */
@Command(description = "Print the manual page: plumbline man | man -l -")
final class ManPage implements Runnable {
  private final PrintWriter out = Terminal.OUT;

  @Override
  public void run() {
    CommandLine top = Plumbline.commandLine("");
    out.print(".TH PLUMBLINE 1 \"\" \"Plumbline " + Version.number() + "\"\n.nh\n.ad l\n");
    out.print(
        ".SH NAME\nplumbline \\- geodetic astronomy, from field book to report\n.SH SYNOPSIS\n.B plumbline\nCOMMAND [OPTION...]\n.SH OPTIONS\n");
    top.getCommandSpec().options().forEach(this::argument);
    out.print(".SH COMMANDS\n");
    top.getSubcommands().values().forEach(command -> command(command.getCommandSpec()));
    out.print(
        """
     .SH EXIT STATUS
     0 for success, 1 for faulty data, 2 for wrong usage.
     .SH ENVIRONMENT
     .TP
     .B PLUMBLINE_HOME
     The user's folder, in place of ~/.plumbline.
     .TP
     .B PLUMBLINE_OPTS
     Options for Java, such as \\-Xmx4g.
     .TP
     .B JAVA_HOME
     The Java to use.
     .SH SEE ALSO
     The manual and the examples in /usr/share/doc/plumbline.
     """);
  }

  private void command(CommandLine.Model.CommandSpec command) {
    out.print(
        ".SS "
            + escaped(
                command.qualifiedName()
                    + command.positionalParameters().stream()
                        .map(one -> " " + label(one))
                        .collect(Collectors.joining()))
            + "\n"
            + text(command.usageMessage().description()));
    command.positionalParameters().forEach(this::argument);
    command.options().stream()
        .filter(option -> !option.inherited() && !option.usageHelp() && !option.versionHelp())
        .forEach(this::argument);
    command.subcommands().values().forEach(below -> command(below.getCommandSpec()));
  }

  private static String label(CommandLine.Model.ArgSpec argument) {
    if (argument instanceof CommandLine.Model.OptionSpec option) {
      return String.join(", ", option.names())
          + (option.arity().max() == 0 ? "" : " " + option.paramLabel());
    }
    String label = argument.paramLabel() + (argument.isMultiValue() ? "..." : "");
    return argument.arity().min() == 0 ? "[" + label + "]" : label;
  }

  private void argument(CommandLine.Model.ArgSpec argument) {
    out.print(".TP\n.B " + escaped(label(argument)) + "\n" + text(argument.description()));
  }

  /** The sign of no width keeps a full stop at its start from being a request. */
  private static String text(String[] description) {
    return "\\&" + escaped(String.join(" ", description)).replace('\n', ' ') + "\n";
  }

  private static String escaped(String text) {
    return text.codePoints()
        .mapToObj(
            sign ->
                switch (sign) {
                  case '\\' -> "\\e";
                  case '-' -> "\\-";
                  case '"' -> "\\(dq";
                  default ->
                      sign < 128 ? Character.toString(sign) : String.format("\\[u%04X]", sign);
                })
        .collect(Collectors.joining());
  }
}
