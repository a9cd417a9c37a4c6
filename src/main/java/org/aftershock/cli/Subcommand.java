package org.aftershock.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that succeeds unless it throws. {@link Main} turns what it throws into a message and an exit status. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    abstract void run() throws IOException;

    @Override
    public final Integer call() throws IOException {
        run();
        return 0;
    }

    /** For results. */
    final PrintWriter stdout() {
        return spec.commandLine().getOut();
    }

    /** For progress, warnings and remarks. */
    final PrintWriter stderr() {
        return spec.commandLine().getErr();
    }
}
