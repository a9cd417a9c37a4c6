package org.aftershock.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.aftershock.files.Location;

/**
 * A complete result that still lies, wholly or in part, in its staging folder. Writing the manifest into that folder
 * commits the result; {@link #apply} then moves it into the output folder.
 *
 * <p>No rename or deletion of a folder is taken to be atomic, since on an object store neither is. The sizes in the
 * manifest tell how far a cut-off move got. While a staged table has its full size it is the whole table. Once it is
 * smaller, the old table has been deleted, and the rest of the new one lies in its place.
 *
 * @param folder the output folder
 * @param staged the staging folder
 */
record Commit(Location folder, Location staged, Manifest manifest) {
    /** Holds a folder for each run that has begun and not ended. */
    static final String STAGING = "_staging";

    /** Where version 0.1.0 kept a committed result. */
    static final String PUBLISHING = "_publishing";

    /** The commit that a killed run left, whether or not its files are all there. */
    static Optional<Commit> find(Location folder) throws IOException {
        List<Location> candidates = new ArrayList<>(List.of(folder.resolve(PUBLISHING)));
        candidates.addAll(folder.resolve(STAGING).list());
        Optional<Commit> damaged = Optional.empty();
        for (Location staged : candidates) {
            Optional<Commit> commit = (staged.isFolder()
                            ? Manifest.read(staged.resolve(Manifest.FILE))
                            : Optional.<Manifest>empty())
                    .map(manifest -> new Commit(folder, staged, manifest));
            if (commit.isPresent()) {
                if (commit.get().isWhole()) {
                    return commit;
                }
                damaged = commit;
            }
        }
        return damaged;
    }

    /** Whether every table is there, at the size that the manifest gives. */
    boolean isWhole() throws IOException {
        return new Output(folder, manifest, this).isIntact();
    }

    TableFolder table(String name) throws IOException {
        return isAllStaged(name)
                ? new TableFolder(staged.resolve(name))
                : new TableFolder(List.of(staged.resolve(name), folder.resolve(name)));
    }

    /** Replaces the earlier result, which is made of the given tables. Can be repeated from wherever it was cut off. */
    void apply(Set<String> tables) throws IOException {
        folder.resolve(Manifest.FILE).delete();
        for (Location old : folder.list()) {
            String table = TableFolder.tableOf(old);
            if (old.name().equals(Publication.REPORT)
                    ? manifest.stage("report").isEmpty()
                    : tables.contains(table) && !manifest.rowCounts().containsKey(table)) {
                old.delete();
            }
        }
        for (Location entry : staged.list()) {
            Location target = folder.resolve(entry.name());
            if (!entry.isFolder()) {
                if (!entry.name().equals(Manifest.FILE)) {
                    entry.moveTo(target);
                }
                continue;
            }
            if (isAllStaged(entry.name())) {
                target.delete();
            }
            // Some object stores go on listing an emptied folder, and then refuse a rename onto it.
            if (target.exists()) {
                moveFiles(entry, target);
            } else {
                entry.moveTo(target);
            }
        }
        staged.resolve(Manifest.FILE).moveTo(folder.resolve(Manifest.FILE));
        staged.delete();
    }

    private boolean isAllStaged(String table) throws IOException {
        long bytes = new TableFolder(staged.resolve(table)).bytes();
        return manifest.stages().stream()
                .map(stage -> stage.tables().get(table))
                .anyMatch(size -> size != null && size.bytes() == bytes);
    }

    private static void moveFiles(Location from, Location to) throws IOException {
        for (Location entry : from.list()) {
            if (entry.isFolder()) {
                moveFiles(entry, to.resolve(entry.name()));
            } else {
                entry.moveTo(to.resolve(entry.name()));
            }
        }
    }
}
