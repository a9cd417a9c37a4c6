package org.aftershock.ingest;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.aftershock.contract.Lists;
import org.aftershock.contract.UserError;
import org.aftershock.files.LocalLocation;
import org.aftershock.files.Location;
import org.aftershock.store.Output;
import org.apache.commons.io.function.Uncheck;

/** Finds the files that users mean by names, folders and globs. */
public final class Inputs {
    /** The file that marks a folder while a fetch is moving new files into it. */
    public static final String UNFINISHED_FETCH = "_commit";

    private static final Pattern GLOB = Pattern.compile("[*?\\[{]");
    private static final int MAX_DEPTH = 32;

    private Inputs() {}

    /** Each file once, in the order of the patterns and then by name. A run's output folder stands for its events. */
    public static List<Location> expand(List<String> patterns, Function<String, Location> locate) {
        if (patterns.isEmpty()) {
            throw new UserError("no catalog is named. Give a file, folder or glob, or set catalog.files in the job.");
        }
        Map<String, Location> files = new LinkedHashMap<>();
        VersionedTables tables = new VersionedTables(locate);
        for (String pattern : patterns) {
            List<Location> found = new ArrayList<>();
            try {
                collect(pattern, locate, found);
                for (Location file : found) {
                    tables.requireOutside(file);
                }
            } catch (IOException e) {
                throw unreadable(pattern, e);
            } catch (PatternSyntaxException e) {
                throw new UserError(pattern + " does not exist and is no valid glob (" + e.getDescription() + ").");
            }
            found.forEach(file -> files.putIfAbsent(file.toString(), file));
        }
        return List.copyOf(files.values());
    }

    /** The files of each source of a merge. No file may be in two. */
    public static List<List<Location>> bySource(List<String> patterns, Function<String, Location> locate) {
        List<List<Location>> sources = Lists.map(patterns, pattern -> expand(List.of(pattern), locate));
        Map<String, Integer> owners = new HashMap<>();
        for (int source = 0; source < sources.size(); source++) {
            for (Location file : sources.get(source)) {
                Integer earlier = owners.put(
                        file instanceof LocalLocation local
                                ? Uncheck.get(local::realPath).toString()
                                : file.toString(),
                        source);
                if (earlier != null && earlier != source) {
                    throw new UserError(file + " is given twice, in the sources " + (earlier + 1) + " and "
                            + (source + 1) + ". Give each file once.");
                }
            }
        }
        return sources;
    }

    /** What a merge calls its sources: the last part of each one's path, or all of it where those are alike. */
    public static List<String> sourceNames(List<String> patterns) {
        List<String> names = Lists.map(
                patterns,
                pattern -> pattern.replaceFirst("/+$", "").replaceFirst("(?s)^[^*?\\[{]*/(?=[^/*?\\[{]+(/|$))", ""));
        return Set.copyOf(names).size() == names.size() ? names : patterns;
    }

    public static List<Location> expandLocal(List<String> patterns) {
        return expand(patterns, Inputs::local);
    }

    public static Location local(String name) {
        if (name.matches("[a-z][a-z0-9]+://.*")) {
            throw new UserError(name + " is not a file of this machine. Only 'run' reads URIs: copy it here.");
        }
        return LocalLocation.of(Path.of(name));
    }

    static UserError unreadable(Object file, IOException cause) {
        String why = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
        return new UserError(file + " cannot be read (" + why + "). Check that it is there and that you may read it.");
    }

    private static void collect(String pattern, Function<String, Location> locate, List<Location> found)
            throws IOException {
        Location literal = locate.apply(pattern);
        Matcher glob = GLOB.matcher(pattern);
        if (literal.exists()) {
            addAll(literal, 0, found);
            if (found.isEmpty()) {
                throw new UserError("the folder " + literal + " holds no file. Name the catalog's folder or files.");
            }
        } else if (glob.find()) {
            int slash = pattern.lastIndexOf('/', glob.start());
            Location folder = locate.apply(slash < 0 ? "." : pattern.substring(0, slash + 1));
            match(folder, List.of(pattern.substring(slash + 1).split("/+", 0)), 0, found);
            if (found.isEmpty()) {
                throw new UserError("no file matches " + pattern + ". Check the folder and the pattern.");
            }
        } else {
            throw new UserError(literal + " does not exist. Check the name; those in a job are relative to its file.");
        }
    }

    private static void match(Location at, List<String> parts, int depth, List<Location> found) throws IOException {
        if (parts.isEmpty()) {
            addAll(at, depth, found);
            return;
        }
        String part = parts.get(0);
        List<String> rest = parts.subList(1, parts.size());
        if (!at.isFolder()) {
            return;
        }
        if (part.equals("**")) {
            match(at, rest, depth, found);
            for (Location entry : visible(at, depth)) {
                match(entry, parts, depth + 1, found);
            }
        } else if (at.resolve(part).exists()) {
            match(at.resolve(part), rest, depth, found);
        } else {
            PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:" + part);
            for (Location entry : visible(at, depth)) {
                if (matcher.matches(Path.of(entry.name()))) {
                    match(entry, rest, depth + 1, found);
                }
            }
        }
    }

    private static void addAll(Location at, int depth, List<Location> found) throws IOException {
        if (!at.isFolder()) {
            found.add(at);
            return;
        }
        Optional<Output> run = Output.find(at);
        if (run.isPresent()) {
            found.addAll(run.get().table("events").files(""));
        } else if (at.resolve("manifest.json").exists() && at.resolve("events").isFolder()) {
            // The manifest is damaged. The run's other tables are still no catalogs.
            addAll(at.resolve("events"), depth + 1, found);
        } else {
            for (Location entry : visible(at, depth)) {
                addAll(entry, depth + 1, found);
            }
        }
    }

    private static List<Location> visible(Location folder, int depth) throws IOException {
        if (depth > MAX_DEPTH) {
            throw new UserError(folder + " lies over " + MAX_DEPTH + " folders deep. Is there a link to a parent?");
        }
        if (folder.resolve(UNFINISHED_FETCH).exists()) {
            throw new UserError(folder
                    + " holds a fetch that was cut off, and may lack events. Run the same fetch or update again.");
        }
        return folder.list().stream()
                .filter(entry -> !entry.name().startsWith("."))
                .filter(entry -> !entry.name().startsWith("_") || entry.name().contains("="))
                .toList();
    }
}
