package org.plumbline.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.plumbline.astro.store.SkyData;
import org.plumbline.core.Version;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.fault.InputAsOutput;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.file.Log;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The top command. It turns every failure into a message and an exit code. */
@Command(
    name = "plumbline",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Plumbline.class,
    sortOptions = false,
    usageHelpWidth = 100,
    description = "Geodetic astronomy, from field book to report.")
final class Plumbline implements CommandLine.IVersionProvider {
  static final int FAULTY_DATA = 1;
  static final int WRONG_USAGE = 2;

  private static final Map<String, Supplier<Object>> COMMANDS = new LinkedHashMap<>();

  static {
    COMMANDS.put("reduce", () -> new ReduceCommand());
    COMMANDS.put("validate", () -> new BookCommands.Validate());
    COMMANDS.put("report", () -> new ReportCommand());
    COMMANDS.put("analyse", () -> new AnalyseCommand());
    COMMANDS.put("compare", () -> new CompareCommand());
    COMMANDS.put("geoid", () -> new GeoidCommand());
    COMMANDS.put("levelling", () -> new LevellingCommand());
    COMMANDS.put("workbench", () -> new HelpCommands.Workbench());
    COMMANDS.put("new", () -> new BookCommands.New());
    COMMANDS.put("import", () -> new BookCommands.Import());
    COMMANDS.put("export", () -> new BookCommands.Export());
    COMMANDS.put("forecast", () -> new ForecastCommand());
    COMMANDS.put("plan", () -> new PlanCommand());
    COMMANDS.put("simulate", () -> new SimulateCommand());
    COMMANDS.put("star", () -> new StarCommand());
    COMMANDS.put("frame", () -> new FrameCommand());
    COMMANDS.put("data", () -> new DataCommand());
    COMMANDS.put("methods", () -> new HelpCommands.ListMethods());
    COMMANDS.put("plugins", () -> new PluginsCommand());
    COMMANDS.put("classpath", () -> new HelpCommands.ClassPath());
    COMMANDS.put("man", () -> new ManPage());
    COMMANDS.put("completion", () -> new HelpCommands.Completion());
  }

  @Option(
      names = "--debug",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Print what goes to the log, such as a plug-in's stack trace.")
  void debug(boolean wanted) {
    if (wanted) {
      Log.echo();
    }
  }

  /** With all commands, or with the named one alone, which starts faster. */
  static CommandLine commandLine(String only) {
    var line = new CommandLine(new Plumbline());
    COMMANDS.forEach(
        (name, command) -> {
          if (name.equals(only) || !COMMANDS.containsKey(only)) {
            line.addSubcommand(name, command.get());
          }
        });
    line.getCommandSpec()
        .usageMessage()
        .footer(
            "",
            "Try: plumbline reduce examples/zurich-1927",
            "Exit codes: 0 success, 1 faulty data, 2 wrong usage.");
    return line.setOut(Terminal.OUT)
        .setErr(Terminal.ERR)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Double.class, Notation.NUMBER)
        .registerConverter(double.class, Notation.NUMBER)
        .setParameterExceptionHandler((mistake, arguments) -> usage(mistake))
        .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure));
  }

  static int run(String[] arguments) {
    if (arguments.length > 1
        && List.of("reduce", "validate", "report", "analyse").contains(arguments[0])) {
      SkyData.loadSeriesAhead();
    }
    int code;
    try {
      code = commandLine(arguments.length == 0 ? "" : arguments[0]).execute(arguments);
    } catch (OutOfMemoryError e) {
      Terminal.fault(HeapWatch.fault());
      code = FAULTY_DATA;
    }
    if (Terminal.outputFailed() && code == 0) {
      Terminal.error(FaultCode.FILE_ACCESS, "The output could not be written in full.");
      code = FAULTY_DATA;
    }
    Terminal.ERR.flush();
    return code;
  }

  private static int usage(CommandLine.ParameterException mistake) {
    Terminal.error(FaultCode.USAGE, mistake.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(mistake, Terminal.ERR);
    CommandLine command = mistake.getCommandLine();
    if (command.getSubcommands().isEmpty()) {
      Terminal.ERR.println("See “" + command.getCommandSpec().qualifiedName() + " --help”.");
    } else {
      command.usage(Terminal.ERR);
    }
    return WRONG_USAGE;
  }

  private static int failed(Exception failure) {
    // A parallel stream hands on a copy of the exception, with the first one as its cause.
    Throwable cause = failure;
    while (cause instanceof UncheckedIOException
        || cause.getCause() != null
            && cause.getCause().getClass() == cause.getClass()
            && cause instanceof RuntimeException) {
      cause = cause.getCause();
    }
    if (cause instanceof IOException problem) {
      Terminal.faults(FileFault.of(problem).faults());
      return problem instanceof InputAsOutput ? WRONG_USAGE : FAULTY_DATA;
    } else if (cause instanceof Refusal refusal) {
      Terminal.fault(refusal.fault());
    } else if (!(cause instanceof Job.Refused)) {
      Terminal.error(
          FaultCode.INTERNAL,
          "Plumbline failed, which is a fault of the program. Please report it with the input and these lines.");
      failure.printStackTrace(Terminal.ERR);
      Log.write("A command failed.", failure);
    }
    return FAULTY_DATA;
  }

  @Override
  public String[] getVersion() {
    return new String[] {"Plumbline " + Version.description()};
  }
}
