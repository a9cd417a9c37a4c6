package org.aftershock.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.aftershock.catalog.Time;
import org.aftershock.contract.BadSetting;
import org.aftershock.contract.Wording;
import org.aftershock.pipeline.Failures;
import org.aftershock.pipeline.Pipeline;
import org.aftershock.pipeline.SparkLog;
import org.aftershock.pipeline.SparkStart;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The program. Exit status: 0 when done, 2 for a fault that the user can mend, 1 for anything else. */
@Command(
        name = "aftershock",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        synopsisSubcommandLabel = "COMMAND")
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            DemoCommand.class,
            RunCommand.class,
            EtasCommand.class,
            UpdateCommand.class,
            ReportCommand.class,
            FetchCommand.class,
            MergeCommand.class,
            DeclusterCommand.class,
            RecurrenceCommand.class,
            SequencesCommand.class,
            FitCommand.class,
            ForecastCommand.class,
            InspectCommand.class,
            ConvertCommand.class,
            SqlCommand.class,
            SimulateCommand.class,
            RateStateCommand.class,
            CompletionCommand.class);

    @CommandLine.Option(
            names = "--debug",
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show the stack trace of any failure.")
    private boolean debug;

    private Main() {}

    public static void main(String[] args) {
        PrintWriter stderr = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8));
        ProgressLine progress = ProgressLine.start(stderr);
        PrintWriter err = new PrintWriter(progress.guard(stderr), true);
        StandardOutput stdout = new StandardOutput();
        PrintWriter out = new PrintWriter(new BufferedWriter(
                progress.guard(new PrintWriter(new OutputStreamWriter(stdout, StandardCharsets.UTF_8)))));
        SparkLog.silence();
        boolean leavesOutcome = args.length > 3 && args[0].equals(DriverOutcome.FLAG);
        String[] own = leavesOutcome ? Arrays.copyOfRange(args, 3, args.length) : args;
        ToIntFunction<PrintWriter> command = messages -> run(out, stdout::loss, messages, own);
        if (YarnDriver.isThisProcess()) {
            YarnDriver.run(command, err);
            return;
        }
        int status = leavesOutcome ? DriverOutcome.leave(args[1], args[2], command, err) : command.applyAsInt(err);
        SparkStart.stop();
        System.exit(status);
    }

    /** Runs one command, with results on the first writer and progress and warnings on the second. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        return run(out, () -> out.checkError() ? Optional.of("a write failed") : Optional.empty(), err, args);
    }

    /** A writer keeps its failures to itself, so {@code loss} is asked at the end whether any results were lost, and why. */
    private static int run(PrintWriter out, Supplier<Optional<String>> loss, PrintWriter err, String[] args) {
        Main main = new Main();
        CommandLine line = new CommandLine(main);
        COMMANDS.forEach(line::addSubcommand);
        line.getCommandSpec()
                .usageMessage()
                .header("Declusters earthquake catalogs, measures how aftershocks decay, and forecasts them.")
                .footer(
                        "%nExamples:",
                        "  aftershock demo",
                        "  aftershock inspect catalog.csv",
                        "  aftershock run catalog.csv --min-magnitude 2.5 --out results",
                        "%nEvery command has --help.");
        line.registerConverter(Instant.class, Time::parse)
                .setExpandAtFiles(false)
                .setOut(out)
                .setErr(err);
        line.setExecutionStrategy(parsed -> execute(parsed, err));
        line.setExecutionExceptionHandler((failure, command, parsed) -> main.report(withFlag(failure, command), err));
        line.setParameterExceptionHandler((failure, arguments) -> misuse(failure, err));
        int status;
        Interruption interruption = new Interruption(err);
        try (interruption) {
            status = line.execute(args);
        } catch (Error e) {
            status = main.report(e, err);
        }
        out.flush();
        Optional<String> lost = status == 0 ? loss.get() : Optional.empty();
        if (lost.isPresent()) {
            err.println("error: The standard output is incomplete (" + lost.get()
                    + "). Free space or send it elsewhere, and run the command again.");
            status = 2;
        }
        err.flush();
        return status;
    }

    private static int execute(CommandLine.ParseResult parsed, PrintWriter err) {
        Integer help = CommandLine.executeHelpRequest(parsed);
        if (help != null) {
            return help;
        }
        if (parsed.hasSubcommand()) {
            try {
                OutputGuard.check(parsed.subcommand(), err);
            } catch (IOException | RuntimeException e) {
                throw new CommandLine.ExecutionException(parsed.commandSpec().commandLine(), e.toString(), e);
            }
        }
        return new CommandLine.RunLast().execute(parsed);
    }

    /** A setting that the library refuses is named by the flag that gave it. */
    private static Throwable withFlag(Exception failure, CommandLine command) {
        if (failure instanceof BadSetting bad) {
            String flag = Wording.COMMAND_LINE.setting(bad.key(), null);
            return command.getCommandSpec().optionsMap().containsKey(flag) ? new BadSetting(flag, bad.problem()) : bad;
        }
        return failure;
    }

    private int report(Throwable failure, PrintWriter err) {
        Optional<String> message = Failures.message(failure);
        boolean interrupted = Interruption.hasHappened();
        if (debug || (message.isEmpty() && !interrupted)) {
            failure.printStackTrace(err);
        }
        if (!interrupted) {
            message.ifPresent(text -> err.println("error: " + text));
        }
        return message.isPresent() ? 2 : 1;
    }

    private static int misuse(CommandLine.ParameterException failure, PrintWriter err) {
        CommandLine command = failure.getCommandLine();
        if (command.getParent() == null && !(failure instanceof CommandLine.UnmatchedArgumentException)) {
            command.usage(err);
            return 2;
        }
        String problem = failure.getCause() instanceof IllegalArgumentException cause
                        && failure.getArgSpec() instanceof CommandLine.Model.OptionSpec option
                        && option.type() == Instant.class
                ? option.longestName() + " " + cause.getMessage()
                : failure.getMessage();
        String guess = failure instanceof CommandLine.UnmatchedArgumentException unknown
                        && !unknown.getSuggestions().isEmpty()
                ? " Did you mean " + unknown.getSuggestions().get(0) + "?"
                : "";
        err.println("error: " + problem + "." + guess + " See '"
                + command.getCommandSpec().qualifiedName() + " --help'.");
        return 2;
    }

    /** The version of the jar. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"aftershock " + Pipeline.VERSION};
        }
    }
}
