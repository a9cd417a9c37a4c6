package org.aftershock.cli;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.aftershock.catalog.Time;
import org.aftershock.pipeline.Pipeline;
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
            UpdateCommand.class,
            ReportCommand.class,
            FetchCommand.class,
            FitCommand.class,
            InspectCommand.class,
            ConvertCommand.class,
            SimulateCommand.class,
            RateStateCommand.class);

    private Main() {}

    public static void main(String[] args) {
        PrintWriter out =
                new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8)));
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
        SparkLog.silence();
        if (YarnDriver.isThisProcess()) {
            YarnDriver.run(messages -> run(out, messages, args), err);
            return;
        }
        int status = run(out, err, args);
        SparkStart.stop();
        System.exit(status);
    }

    /** Runs one command, with results on the first writer and progress and warnings on the second. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = new CommandLine(new Main());
        COMMANDS.forEach(line::addSubcommand);
        line.getCommandSpec()
                .usageMessage()
                .header("Measures how aftershocks decay, by mainshock magnitude.")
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
        line.setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err));
        line.setParameterExceptionHandler((failure, arguments) -> misuse(failure, err));
        int status;
        try {
            status = line.execute(args);
        } catch (VirtualMachineError | LinkageError e) {
            status = report(e, err);
        }
        out.flush();
        err.flush();
        return status;
    }

    private static int report(Throwable failure, PrintWriter err) {
        Optional<String> message = Failures.message(failure);
        message.ifPresentOrElse(text -> err.println("error: " + text), () -> failure.printStackTrace(err));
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
