package org.aftershock.store;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aftershock.contract.UserError;
import org.aftershock.files.Location;
import org.aftershock.store.parquet.Schema;
import org.aftershock.store.parquet.Written;
import org.jspecify.annotations.Nullable;

/** A finished run's folder, opened without Spark. A run that was killed after its commit counts as finished. */
public final class Output implements Tables {
    private final Location folder;
    private final Manifest manifest;
    private final @Nullable Commit pending;

    Output(Location folder, Manifest manifest, @Nullable Commit pending) {
        this.folder = folder;
        this.manifest = manifest;
        this.pending = pending;
    }

    public static Output open(Location folder) throws IOException {
        return find(folder)
                .orElseThrow(() -> new UserError(folder + " holds no finished run: it has no " + Manifest.FILE
                        + " of Aftershock's. Name the folder that run wrote with --out."));
    }

    public static Optional<Output> find(Location folder) throws IOException {
        Optional<Commit> commit = Commit.find(folder);
        return commit.isPresent() && commit.get().isWhole()
                ? Optional.of(new Output(folder, commit.get().manifest(), commit.get()))
                : published(folder);
    }

    /** The result that the folder's own manifest describes, which is the one that other programs see. */
    static Optional<Output> published(Location folder) throws IOException {
        return Manifest.read(folder.resolve(Manifest.FILE)).map(manifest -> new Output(folder, manifest, null));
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

    @Override
    public TableFolder table(Class<? extends Record> rowType) throws IOException {
        return table(Schema.of(rowType).table());
    }

    /** Has no files if the run did not write the table. Refuses a table whose files have changed since. */
    public TableFolder table(String name) throws IOException {
        for (Manifest.Stage stage : manifest.stages()) {
            Written.Size size = stage.tables().get(name);
            if (size != null) {
                TableFolder table = stored(name);
                long bytes = table.bytes();
                if (bytes != size.bytes()) {
                    throw new UserError(
                            folder.resolve(name) + " holds " + bytes + " bytes of Parquet, and the manifest lists "
                                    + size.bytes() + ". Run the job again to restore it.");
                }
                return table;
            }
        }
        return new TableFolder(List.of());
    }

    /** Whether a stage's tables are still there, at the size at which they were written. */
    public boolean isIntact(Manifest.Stage stage) throws IOException {
        for (Map.Entry<String, Written.Size> table : stage.tables().entrySet()) {
            if (stored(table.getKey()).bytes() != table.getValue().bytes()) {
                return false;
            }
        }
        return true;
    }

    /** Whether that holds for every stage. */
    boolean isIntact() throws IOException {
        for (Manifest.Stage stage : manifest.stages()) {
            if (!isIntact(stage)) {
                return false;
            }
        }
        return true;
    }

    private TableFolder stored(String name) throws IOException {
        return pending == null ? new TableFolder(folder.resolve(name)) : pending.table(name);
    }
}
