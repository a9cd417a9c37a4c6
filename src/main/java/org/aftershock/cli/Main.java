package org.aftershock.cli;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import org.aftershock.catalog.Time;
import org.aftershock.contract.UserError;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The program. Exit status: 0 when done, 2 for a fault that the user can mend, 1 for anything else. */
@Command(
        name = "aftershock",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        description = "Measures how aftershocks decay, by mainshock magnitude.")
public final class Main {
    private static final List<Class<?>> COMMANDS =
            List.of(ConvertCommand.class, SimulateCommand.class, RateStateCommand.class);

    private Main() {}

    public static void main(String[] args) {
        PrintWriter out =
                new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8)));
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
        System.exit(run(out, err, args));
    }

    /** Runs one command, with results on the first writer and progress and warnings on the second. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = new CommandLine(new Main());
        COMMANDS.forEach(line::addSubcommand);
        line.registerConverter(Instant.class, Time::parse)
                .setExpandAtFiles(false)
                .setOut(out)
                .setErr(err);
        line.setExecutionExceptionHandler((failure, command, parsed) -> {
            if (!(failure instanceof UserError)) {
                throw failure;
            }
            err.println("error: " + failure.getMessage());
            return 2;
        });
        int status = line.execute(args);
        out.flush();
        err.flush();
        return status;
    }
}
