package org.aftershock.pipeline;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.aftershock.stage.report.ReportStage;
import org.aftershock.store.Manifest;
import org.aftershock.store.Output;
import org.aftershock.store.Publication;

/**
 * Tells the user, before the work starts, which parts of the earlier result in the output folder a run will replace or
 * delete.
 */
final class Replacement {
    private Replacement() {}

    /** Empty if the run reads the same catalog and deletes nothing that it does not make again. */
    static Optional<String> notice(Output earlier, List<Manifest.Input> inputs, Set<String> reused, Set<String> wanted)
            throws IOException {
        List<String> deleted = new ArrayList<>();
        earlier.manifest().stages().stream()
                .filter(old -> !reused.contains(old.name()) && !wanted.contains(old.name()))
                .forEach(old -> deleted.addAll(old.tables().keySet()));
        if (!wanted.contains(ReportStage.NAME)
                && earlier.folder().resolve(Publication.REPORT).exists()) {
            deleted.add(Publication.REPORT);
        }
        List<Manifest.Input> before = earlier.manifest().inputs();
        boolean sameCatalog = checksums(before).equals(checksums(inputs));
        if (sameCatalog && deleted.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("warning: If it succeeds, this run replaces the result in " + earlier.folder()
                + (sameCatalog || before.isEmpty()
                        ? ""
                        : ", which came from another catalog (" + before.get(0).path()
                                + (before.size() > 1 ? " and more" : "") + ")")
                + (deleted.isEmpty() ? "" : ", and deletes its " + String.join(", ", deleted))
                + ". To keep that result, stop now and name another folder with --out.");
    }

    private static List<String> checksums(List<Manifest.Input> inputs) {
        return inputs.stream().map(Manifest.Input::sha256).sorted().toList();
    }
}
