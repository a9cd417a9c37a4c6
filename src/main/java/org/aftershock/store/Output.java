package org.aftershock.store;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aftershock.contract.UserError;
import org.aftershock.files.Location;

/** A finished run's folder, opened without Spark. */
public final class Output {
    /** Holds a complete result that is being moved into place. If a run dies just then, the result is read from both. */
    static final String PUBLISHING = "_publishing";

    private final Location folder;
    private final Manifest manifest;

    Output(Location folder, Manifest manifest) {
        this.folder = folder;
        this.manifest = manifest;
    }

    public static Output open(Location folder) throws IOException {
        return find(folder)
                .orElseThrow(() -> new UserError(folder + " holds no finished run: it has no " + Manifest.FILE
                        + " of Aftershock's. Name the folder that run wrote with --out."));
    }

    public static Optional<Output> find(Location folder) throws IOException {
        Optional<Manifest> moving = Manifest.read(folder.resolve(PUBLISHING).resolve(Manifest.FILE));
        return (moving.isPresent() ? moving : Manifest.read(folder.resolve(Manifest.FILE)))
                .map(manifest -> new Output(folder, manifest));
    }

    public Location folder() {
        return folder;
    }

    public Manifest manifest() {
        return manifest;
    }

    public boolean has(Class<? extends Record> rowType) {
        return manifest.rowCounts().containsKey(Schema.of(rowType).table());
    }

    public TableFolder table(Class<? extends Record> rowType) throws IOException {
        return table(Schema.of(rowType).table());
    }

    /** All rows of a table that is small enough to hold; none if the run did not write it. */
    public <R extends Record> List<R> rows(Class<R> rowType) throws IOException {
        return has(rowType) ? table(rowType).rows(rowType) : List.of();
    }

    /** Whether a stage's tables are still there, at the size at which they were written. */
    public boolean isIntact(Manifest.Stage stage) throws IOException {
        for (Map.Entry<String, Written.Size> table : stage.tables().entrySet()) {
            if (table(table.getKey()).bytes() != table.getValue().bytes()) {
                return false;
            }
        }
        return true;
    }

    private TableFolder table(String name) throws IOException {
        Location moving = folder.resolve(PUBLISHING).resolve(name);
        return new TableFolder(moving.exists() ? moving : folder.resolve(name));
    }
}
