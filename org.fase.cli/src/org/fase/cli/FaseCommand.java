package org.fase.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads the arguments, and hands over to a subcommand or prints the help. */
@Command(
        name = "fase",
        version = "FASE 0.1.0",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpWidth = 100,
        descriptionHeading = "%n",
        parameterListHeading = "%n",
        commandListHeading = "%nCommands:%n",
        footerHeading = "%n",
        customSynopsis = "fase COMMAND [OPTION...]",
        description = "The worst-case efficiency of asynchronous systems, written in PAFAS.%n",
        footer = {
            "Try:  fase analyze examples/buffers.pafas",
            "Each command has its own --help.",
            "",
            "Exit codes: 0 done; 1 a failed assertion or timed test, or a catastrophic cycle;",
            "2 bad input or usage; 3 a limit was reached, or memory ran out."
        })
final class FaseCommand {
    private static final List<Class<?>> COMMANDS = List.of(
            IdeCommand.class,
            CheckCommand.class,
            VerifyCommand.class,
            AnalyzeCommand.class,
            RtsCommand.class,
            CompareCommand.class,
            TestCommand.class,
            TracesCommand.class,
            TranslateCommand.class,
            LspCommand.class);

    private FaseCommand() {}

    /** Returns the exit code. */
    static int run(String[] arguments, InputStream input, Output output, Messages messages) {
        try {
            return dispatch(parser(arguments).parseArgs(arguments), input, output, messages);
        } catch (ParameterException wrong) {
            messages.line(usageError(wrong));
            return ExitCode.BAD_INPUT;
        } catch (Output.ClosedException closed) {
            return ExitCode.DONE;
        } catch (RuntimeException failure) {
            return EarlyExit.of(failure).report(messages);
        }
    }

    /** Reading the options of all commands would slow every start, so a command that is named is the only one. */
    private static CommandLine parser(String[] arguments) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> arguments.length > 0
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        CommandLine root = new CommandLine(new FaseCommand());
        for (Class<?> type : named.isEmpty() ? COMMANDS : named) {
            CommandLine command = new CommandLine(type);
            if (type != IdeCommand.class) {
                LimitOptions.addTo(command.getCommandSpec());
            }
            root.addSubcommand(command);
        }
        // A file name may start with @.
        return root.setExpandAtFiles(false);
    }

    private static int dispatch(ParseResult parsed, InputStream input, Output output, Messages messages) {
        List<CommandLine> commands = parsed.asCommandLineList();
        CommandLine chosen = commands.get(commands.size() - 1);
        if (commands.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
            output.print(help(chosen));
            return ExitCode.DONE;
        }
        if (commands.stream().anyMatch(CommandLine::isVersionHelpRequested)) {
            output.print(parsed.commandSpec().version()[0] + "\n");
            return ExitCode.DONE;
        }
        Object command = chosen.getCommand();
        if (command instanceof Subcommand subcommand) {
            return subcommand.execute(input, output, messages);
        }
        if (command instanceof LspCommand server) {
            return server.execute(input, output, messages);
        }
        messages.line(
                command instanceof IdeCommand
                        ? IdeCommand.NOT_HERE
                        : help(chosen).stripTrailing());
        return ExitCode.BAD_INPUT;
    }

    private static String help(CommandLine command) {
        return command.setSeparator(" ").getUsageMessage(Ansi.OFF);
    }

    private static String usageError(ParameterException wrong) {
        StringWriter text = new StringWriter();
        text.append("error: ")
                .append(wrong.getMessage().replaceFirst("^Error: ", ""))
                .append('\n');
        if (wrong instanceof UnmatchedArgumentException extra
                && !extra.isUnknownOption()
                && wrong.getCommandLine().getCommand() instanceof VerifyCommand) {
            text.append(
                    "verify takes one file, and no process. Give an assertion in quotes: --assert \"P deadlock free\"\n");
        }
        UnmatchedArgumentException.printSuggestions(wrong, new PrintWriter(text));
        return text + "See '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.";
    }
}
