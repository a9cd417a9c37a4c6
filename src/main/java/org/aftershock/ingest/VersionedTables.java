package org.aftershock.ingest;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import org.aftershock.contract.UserError;
import org.aftershock.files.Location;

/** Refuses the files of Delta Lake, Iceberg and Hudi tables, in which only a log says which rows still count. */
final class VersionedTables {
    private final Function<String, Location> locate;
    private final Set<String> checked = new HashSet<>();

    VersionedTables(Function<String, Location> locate) {
        this.locate = locate;
    }

    /** Looks in every folder above the file, since a glob or a subfolder may point into a table. */
    void requireOutside(Location file) throws IOException {
        String path = file.toString();
        int root = path.startsWith("/") || !path.contains("://") ? 0 : path.indexOf("://") + 3;
        for (int slash = path.lastIndexOf('/'); slash >= root; slash = path.lastIndexOf('/', slash - 1)) {
            String folder = path.substring(0, slash + 1);
            if (!checked.add(folder)) {
                return;
            }
            try {
                requirePlain(locate.apply(folder));
            } catch (AccessDeniedException closed) {
                // A user may have rights to one prefix of a bucket alone.
                return;
            }
        }
    }

    private static void requirePlain(Location folder) throws IOException {
        if (folder.resolve("_delta_log").isFolder()) {
            throw refusal(folder, "a Delta Lake", "read.format(\"delta\").load(TABLE)");
        }
        if (folder.resolve(".hoodie").isFolder()) {
            throw refusal(folder, "a Hudi", "read.format(\"hudi\").load(TABLE)");
        }
        if (folder.resolve("metadata").list().stream()
                .anyMatch(entry -> entry.name()
                        .matches("(v\\d+|\\d+-.*)\\.metadata\\.json(\\.gz)?|v\\d+\\.gz\\.metadata\\.json"))) {
            throw refusal(folder, "an Iceberg", "table(TABLE)");
        }
    }

    private static UserError refusal(Location folder, String kind, String read) {
        return new UserError(folder + " is " + kind + " table, whose files also hold deleted and replaced rows. Export"
                + " its current rows as plain Parquet to a folder outside it, as with spark." + read
                + ".write.parquet(FOLDER), and give that folder.");
    }
}
