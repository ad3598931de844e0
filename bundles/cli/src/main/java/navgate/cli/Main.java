package navgate.cli;

import java.io.PrintWriter;
import navgate.cli.daemon.DemoCommand;
import navgate.cli.daemon.RunCommand;
import navgate.cli.decode.DecodeCommand;
import navgate.cli.detect.DetectCommand;
import navgate.cli.messages.EncodeCommand;
import navgate.cli.messages.MessagesCommand;
import navgate.cli.operator.PluginCommand;
import navgate.cli.operator.SendCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code navgate} command. */
@Command(
    name = "navgate",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Installation.class,
    sortOptions = false,
    description = "Turns the GPS receiver of a vehicle gateway into position and health on MQTT.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:done", "1:failed", "2:wrong usage"})
public class Main {
  /** Help and the completion script are made from this. */
  @Command(
      subcommands = {
        DemoCommand.class,
        RunCommand.class,
        DetectCommand.class,
        SendCommand.class,
        PluginCommand.class,
        DecodeCommand.class,
        EncodeCommand.class,
        MessagesCommand.class,
        CommandLine.HelpCommand.class
      })
  static final class WithAllCommands extends Main {}

  private Main() {}

  /** Reading every command's options costs start-up time, so a named command comes alone. */
  private static CommandLine commandsFor(String[] args) {
    if (args.length > 0 && !args[0].equals("help")) {
      for (Class<?> type : WithAllCommands.class.getAnnotation(Command.class).subcommands()) {
        if (type.getAnnotation(Command.class).name().equals(args[0])) {
          return new CommandLine(new Main()).addSubcommand(type);
        }
      }
    }
    return new CommandLine(new WithAllCommands());
  }

  public static void main(String[] args) {
    CommandLine command =
        commandsFor(args)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((e, given) -> wrongUsage(e))
            .setExecutionExceptionHandler(
                (e, line, parsed) -> {
                  if (e instanceof WrongUsage) {
                    return wrongUsage(new ParameterException(line, e.getMessage()));
                  }
                  if (!(e instanceof Failure)) {
                    throw e;
                  }
                  line.getErr().println("navgate: " + e.getMessage());
                  return CommandLine.ExitCode.SOFTWARE;
                });
    System.exit(command.execute(args));
  }

  private static int wrongUsage(ParameterException e) {
    CommandLine line = e.getCommandLine();
    PrintWriter err = line.getErr();
    if (line.getParent() == null && line.getParseResult().originalArgs().isEmpty()) {
      line.usage(err);
    } else {
      err.println("navgate: " + e.getMessage());
      UnmatchedArgumentException.printSuggestions(e, err);
      err.println("Try '" + line.getCommandSpec().qualifiedName() + " --help'.");
    }
    return CommandLine.ExitCode.USAGE;
  }
}
