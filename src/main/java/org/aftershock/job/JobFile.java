package org.aftershock.job;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aftershock.catalog.StudyRegion;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Method;
import org.aftershock.contract.Names;
import org.aftershock.contract.UserError;
import org.aftershock.estimate.Estimator;
import org.aftershock.files.Location;
import org.aftershock.selection.Selection;
import org.aftershock.store.Manifest;
import org.jspecify.annotations.Nullable;

/** A job as it was written, to which flags can still be applied. Nothing is checked until {@link #job}. */
public final class JobFile {
    private static final int MAX_BYTES = 1 << 20;
    private static final String BY_DEFAULT = "the default selections";

    private final YamlNode root;

    private JobFile(YamlNode root) {
        this.root = root;
    }

    /** The job that runs when there is no file. */
    public static JobFile defaults() {
        return of(YamlNode.nothing("the default job"));
    }

    /** A job written in YAML, whose paths stand as they are. */
    public static JobFile parse(String yaml) {
        return of(YamlNode.parse(yaml, line -> "job, line " + line));
    }

    /** Some top-level keys of the job that a run recorded. The others keep their defaults. */
    public static JobFile recorded(Manifest run, String... keys) {
        Map<String, Object> wanted = new LinkedHashMap<>(run.job());
        wanted.keySet().retainAll(List.of(keys));
        return of(YamlNode.plain("the run", wanted));
    }

    /** The catalog's settings and the seed of a run. */
    public static Job.CommonKeys commonKeys(Manifest run) {
        return Settings.bind(Job.CommonKeys.class, recorded(run, "catalog", "seed").root, "", "selections");
    }

    /** Reads a file, whose relative paths start from its own folder. */
    public static JobFile read(Location file) throws IOException {
        if (!file.exists() || file.isFolder()) {
            throw new UserError("There is no job file " + file + ". Check the path given with --job.");
        }
        if (file.size() > MAX_BYTES) {
            throw new UserError(
                    file + " is over 1 MB, too large for a job file. Catalogs go before the options, not after --job.");
        }
        YamlNode root = YamlNode.parse(decode(file), line -> file + ", line " + line);
        String folder = file.toString()
                .substring(0, file.toString().length() - file.name().length());
        YamlNode files = root.get("catalog").get("files");
        if (!files.isEmpty()) {
            List<YamlNode> anchored = Lists.map(
                    Objects.requireNonNullElse(files.items(), List.of(files)), item -> inFolder(folder, item));
            root = root.with(List.of("catalog", "files"), new YamlNode(files.origin(), null, anchored, null));
        }
        for (String section : List.of("catalog", "groups")) {
            YamlNode region = root.get(section).get("region");
            if (StudyRegion.namesAFile(Objects.requireNonNullElse(region.text(), ""))) {
                root = root.with(List.of(section, "region"), inFolder(folder, region));
            }
        }
        return of(root);
    }

    private static YamlNode inFolder(String folder, YamlNode item) {
        String path = item.text();
        return path == null || path.matches("(?s)(/|[a-zA-Z][a-zA-Z0-9+.-]*:[/\\\\]).*")
                ? item
                : YamlNode.text(item.origin(), folder + path);
    }

    /** Replaces {@code catalog.files}, unless there are no inputs. */
    public JobFile inputs(List<String> inputs) {
        return inputs.isEmpty()
                ? this
                : new JobFile(root.with(List.of("catalog", "files"), YamlNode.plain("INPUT", inputs)));
    }

    /** Sets a dotted key from a flag, if the flag was given. */
    public JobFile flag(String flag, String key, @Nullable String value) {
        return value == null ? this : new JobFile(root.with(List.of(key.split("\\.")), YamlNode.text(flag, value)));
    }

    /** Applies {@code KEY=VALUE} pairs. */
    public JobFile set(List<String> pairs) {
        YamlNode changed = root;
        for (String pair : pairs) {
            changed = changed.set(pair);
        }
        return new JobFile(changed);
    }

    /** The dotted key of each value that a {@code KEY=VALUE} pair sets. */
    public static List<String> keysSetBy(String pair) {
        return YamlNode.nothing(pair).set(pair).leaves("").toList();
    }

    /** Runs just these selections, with the file's settings for those that it has. No names change nothing. */
    public JobFile select(List<String> names) {
        return only("selections", "--select", names);
    }

    /** Runs just these estimators, on every selection. No names change nothing. */
    public JobFile estimate(List<String> names) {
        YamlNode changed = only("estimators", "--estimate", names).root;
        for (String selection : names.isEmpty()
                ? Set.<String>of()
                : root.get("selections").section("selections").keySet()) {
            changed = changed.with(List.of("selections", selection, "estimators"), YamlNode.plain("--estimate", names));
        }
        return new JobFile(changed);
    }

    public Job job(JobSchema schema) {
        String[] known = schema.sections().toArray(String[]::new);
        Set<String> stated = root.section("").keySet().stream()
                .filter(key -> !root.get(key).origin().equals(BY_DEFAULT))
                .collect(Collectors.toSet());
        List<Record> sections = schema.keys().stream()
                .<Record>map(type -> Settings.bind(type, root, "", known))
                .map(section -> section instanceof DependsOnJob open ? open.resolve(stated) : section)
                .toList();
        Methods methods = schema.methods();
        Map<String, YamlNode> given = root.get("estimators").section("estimators");
        List<Job.NamedSelection> selections = new ArrayList<>();
        Map<String, List<String>> bySelection = new LinkedHashMap<>();
        Set<String> outputs = new HashSet<>();
        root.get("selections").section("selections").forEach((name, keys) -> {
            Job.NamedSelection selection = selection(methods, name, keys);
            for (String output : selection.outputs()) {
                if (!outputs.add(output.toLowerCase(Locale.ROOT))) {
                    throw keys.refuse(
                            "selections." + name, "would give a second selection named " + output + "; rename one");
                }
            }
            selections.add(selection);
            bySelection.put(name, estimatorsOf(methods, selection.rule(), keys.get("estimators"), given));
        });
        Map<String, Estimator> estimators = new LinkedHashMap<>();
        Stream.concat(given.keySet().stream(), bySelection.values().stream().flatMap(List::stream))
                .distinct()
                .forEach(name -> {
                    YamlNode keys = root.get("estimators").get(name);
                    estimators.put(
                            name,
                            Settings.bind(
                                    lookUp(methods.estimators(), name, keys, "estimators"),
                                    keys,
                                    "estimators." + name));
                });
        return new Job(sections, List.copyOf(selections), estimators, bySelection);
    }

    private static JobFile of(YamlNode root) {
        root.section("");
        return root.get("selections").section("selections").isEmpty()
                ? new JobFile(root).only("selections", BY_DEFAULT, Methods.DEFAULT_SELECTIONS)
                : new JobFile(root);
    }

    private JobFile only(String section, String flag, List<String> names) {
        Map<String, YamlNode> chosen = new LinkedHashMap<>();
        names.forEach(name ->
                chosen.put(name, root.get(section).section(section).getOrDefault(name, YamlNode.nothing(flag))));
        return names.isEmpty() ? this : new JobFile(root.with(List.of(section), YamlNode.map(flag, chosen)));
    }

    private static Job.NamedSelection selection(Methods methods, String name, YamlNode keys) {
        String path = "selections." + name;
        if (name.isBlank() || name.length() > 60) {
            throw keys.refuse("selections", "need names of 1 to 60 characters");
        }
        String method = Objects.requireNonNullElse(keys.get("method").text(), name);
        Selection rule = Settings.bind(
                lookUp(methods.selections(), method, keys.get("method"), "selections"),
                keys,
                path,
                "method",
                "estimators");
        return new Job.NamedSelection(name, method, rule);
    }

    private static List<String> estimatorsOf(
            Methods methods, Selection rule, YamlNode own, Map<String, YamlNode> estimators) {
        List<String> names = own.isEmpty()
                ? suited(rule, estimators)
                : Lists.map(Objects.requireNonNullElse(own.items(), List.of(own)), item -> String.valueOf(item.text()));
        names.forEach(estimator -> lookUp(
                methods.estimators(),
                estimator,
                own.isEmpty() ? estimators.getOrDefault(estimator, own) : own,
                "estimators"));
        return names;
    }

    /** A job that lists estimators runs those. One whose only mention of them is a {@code --set} adds to those that suit. */
    private static List<String> suited(Selection rule, Map<String, YamlNode> estimators) {
        boolean listed =
                estimators.values().stream().anyMatch(keys -> !keys.origin().startsWith(YamlNode.SET));
        return Stream.concat(
                        listed ? Stream.empty() : Methods.suitedEstimators(rule).stream(), estimators.keySet().stream())
                .distinct()
                .toList();
    }

    private static <T> Class<? extends T> lookUp(List<Method<T>> known, String name, YamlNode given, String section) {
        return Methods.named(known, name)
                .orElseThrow(() -> given.refuse(
                        section, "has no method '" + name + "'. " + Names.suggest(name, Methods.names(known))))
                .settings();
    }

    private static String decode(Location file) throws IOException {
        byte[] bytes = file.readAll();
        try {
            boolean marked = bytes.length > 1 && (bytes[0] == (byte) 0xff || bytes[0] == (byte) 0xfe);
            Charset charset = marked ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            throw new UserError(file + " is not text in UTF-8. Save the job file as UTF-8.");
        }
    }
}
