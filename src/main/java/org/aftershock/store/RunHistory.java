package org.aftershock.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.aftershock.contract.UserError;
import org.aftershock.files.LocalLocation;
import org.aftershock.files.FolderLock;
import org.aftershock.files.Location;

/** The folder of a scheduled job: its fetched catalog, its dated runs, and {@code latest}, which names the last good one. */
public final class RunHistory implements Closeable {
    private static final String LATEST = "latest";
    private static final String CATALOG = "catalog";
    private static final String STATE = "_state";
    private static final Pattern DATED = Pattern.compile("\\d{4}-\\d\\d-\\d\\dT\\d{6}Z");
    private static final DateTimeFormatter NAME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Location folder;
    private final Set<String> tables;
    private final FolderLock lock;

    /** Takes a folder that is new, empty or an earlier update's. */
    public RunHistory(Location folder, Set<String> tables) throws IOException {
        boolean ours = folder.resolve(STATE).isFolder();
        for (Location entry : folder.list()) {
            if (!Set.of(FolderLock.FILE, ".DS_Store").contains(entry.name())
                    && !(ours
                            && (Set.of(LATEST, CATALOG, STATE).contains(entry.name())
                                    || DATED.matcher(entry.name()).matches()))) {
                throw new UserError(
                        folder + " holds " + entry.name()
                                + ", which update did not write, so nothing was done. Move that away, or name a new or empty folder with --out.");
            }
        }
        this.folder = folder;
        this.tables = tables;
        lock = FolderLock.take(folder);
        folder.resolve(STATE).makeFolder();
    }

    public Location catalog() {
        return folder.resolve(CATALOG);
    }

    public Optional<Output> latest() throws IOException {
        Location link = folder.resolve(LATEST);
        if (!link.exists()) {
            return Optional.empty();
        }
        return Output.find(folder.resolve(
                link instanceof LocalLocation local
                        ? String.valueOf(local.path().toRealPath().getFileName())
                        : text(link)));
    }

    /** The folder for a new run. Its name sorts after every other, even if the clock has gone back. */
    public Location next(Instant now) throws IOException {
        Instant time = runs().stream()
                .map(run -> Instant.from(NAME.parse(run.name())).plusSeconds(1))
                .reduce(now, (a, b) -> a.isAfter(b) ? a : b);
        return folder.resolve(NAME.format(time));
    }

    /** A link on a local disk; elsewhere a file that holds the run's name. */
    public void pointLatestAt(Location run) throws IOException {
        Location next = folder.resolve(STATE).resolve(LATEST);
        next.delete();
        if (next instanceof LocalLocation local) {
            Files.createSymbolicLink(local.path(), Path.of(run.name()));
        } else {
            next.writeAll((run.name() + "\n").getBytes(StandardCharsets.UTF_8));
        }
        lock.confirm();
        next.moveTo(folder.resolve(LATEST));
    }

    /** Deletes unfinished runs and all but the newest finished ones. Gives a warning for each that holds a user's file and so stays. */
    public List<String> prune(int keep) throws IOException {
        String latest = latest().map(output -> output.folder().name()).orElse("");
        List<String> warnings = new ArrayList<>();
        List<Location> runs = runs();
        for (int k = runs.size() - 1, kept = 0; k >= 0; k--) {
            Location run = runs.get(k);
            if (run.name().compareTo(latest) > 0 || Output.find(run).isEmpty() || ++kept > keep) {
                try {
                    Publication.requireOwn(run, tables);
                    run.resolve(Manifest.FILE).delete();
                    run.delete();
                } catch (UserError foreign) {
                    warnings.add(run + " is not deleted, because it holds files that Aftershock did not write.");
                }
            }
        }
        return warnings;
    }

    public Optional<String> recall(String name) throws IOException {
        Location file = folder.resolve(STATE).resolve(name);
        return file.exists() ? Optional.of(text(file)) : Optional.empty();
    }

    public void remember(String name, String value) throws IOException {
        Location next = folder.resolve(STATE).resolve(name + ".next");
        next.writeAll(value.getBytes(StandardCharsets.UTF_8));
        next.moveTo(folder.resolve(STATE).resolve(name));
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private List<Location> runs() throws IOException {
        return folder.list().stream()
                .filter(entry -> DATED.matcher(entry.name()).matches())
                .toList();
    }

    private static String text(Location file) throws IOException {
        return new String(file.readAll(), StandardCharsets.UTF_8).strip();
    }
}
