package org.aftershock.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.aftershock.contract.UserError;
import org.aftershock.files.LocalLocation;
import org.aftershock.files.Location;
import org.aftershock.ingest.Inputs;
import org.aftershock.pipeline.SparkStart;
import org.aftershock.pipeline.Stages;
import org.aftershock.store.Publication;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * Refuses, before any command starts, an output that would replace one of the command's inputs or a part of a run. It
 * knows arguments by the labels that the help shows, so no command has to call it: {@code INPUT} is a catalog that is
 * read, and every {@code FILE} or {@code DIR} but the job and the zones is taken to be written.
 */
final class OutputGuard {
    /** The option whose FILE is read beside the catalog. */
    static final String ZONES = "--zones";

    private OutputGuard() {}

    static void check(ParseResult command, PrintWriter err) throws IOException {
        List<String> inputs = command.matchedArgs().stream()
                .distinct()
                .filter(argument -> argument.paramLabel().startsWith("INPUT")
                        || (argument instanceof OptionSpec option
                                && option.longestName().equals(ZONES)))
                .map(ArgSpec::originalStringValues)
                .flatMap(List::stream)
                .toList();
        for (OptionSpec option : command.matchedOptionsSet()) {
            if (option.paramLabel().matches("FILE|DIR")
                    && !List.of("--job", ZONES).contains(option.longestName())) {
                for (String name : option.originalStringValues()) {
                    check(option.longestName() + " " + name, locate(option, name), inputs, err);
                }
            }
        }
    }

    private static Location locate(OptionSpec option, String name) {
        return option.type() == Path.class
                ? new LocalLocation(Path.of(name).toAbsolutePath().toString())
                : SparkStart.locator().apply(name);
    }

    private static void check(String flag, Location output, List<String> inputs, PrintWriter err) throws IOException {
        if (!(output instanceof LocalLocation local)) {
            return;
        }
        Path target = local.realPath();
        if (Files.isRegularFile(target) && !inputs.isEmpty()) {
            for (Location input : Inputs.expandLocal(inputs)) {
                if (input instanceof LocalLocation file && file.exists() && Files.isSameFile(file.path(), target)) {
                    throw new UserError(flag + " would overwrite the input " + input + ". Name another file.");
                }
            }
        }
        for (Path entry = target, folder = target.getParent();
                folder != null;
                entry = folder, folder = folder.getParent()) {
            if (!Publication.holdsRun(LocalLocation.of(folder))) {
                continue;
            }
            if (Publication.owns(LocalLocation.of(entry), Stages.BUILT_IN.tableNames())) {
                throw new UserError(flag + " would change " + entry.getFileName() + " of the run in " + folder
                        + ". Name a place outside that folder.");
            }
            err.println("warning: " + flag + " lies in the folder of a run. Move " + entry
                    + " away before you run into " + folder + " again.");
        }
    }
}
