package org.aftershock.job;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.aftershock.contract.Lists;
import org.aftershock.contract.UserError;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * One value of a job as the user wrote it, still untyped, with its position for error messages. It is at most one of a
 * scalar, a list and a map.
 */
record YamlNode(
        String origin,
        @Nullable String text,
        @Nullable List<YamlNode> items,
        @Nullable Map<String, YamlNode> entries) {
    static final String SET = "--set ";

    private static final int MAX_ALIASES = 50;
    private static final int MAX_DEPTH = 20;
    private static final int MAX_VALUES = 100_000;
    private static final LoadSettings YAML =
            LoadSettings.builder().setMaxAliasesForCollections(MAX_ALIASES).build();

    static YamlNode text(String origin, String text) {
        return new YamlNode(origin, text, null, null);
    }

    static YamlNode map(String origin, Map<String, YamlNode> entries) {
        return new YamlNode(origin, null, null, entries);
    }

    static YamlNode nothing(String origin) {
        return new YamlNode(origin, null, null, null);
    }

    /** Plain maps, lists and values, as JSON gives them. */
    static YamlNode plain(String origin, @Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            Map<String, YamlNode> entries = new LinkedHashMap<>();
            map.forEach((key, entry) -> entries.put(key.toString(), plain(origin, entry)));
            return map(origin, entries);
        }
        return value instanceof List<?> list
                ? new YamlNode(origin, null, Lists.map(list, item -> plain(origin, item)), null)
                : new YamlNode(origin, Objects.toString(value, null), null, null);
    }

    /** Parses YAML; the function names a line for messages. */
    static YamlNode parse(String yaml, IntFunction<String> origin) {
        try {
            int depth = 0;
            for (var event : new Parse(YAML).parseString(yaml)) {
                depth += event instanceof CollectionStartEvent ? 1 : event instanceof CollectionEndEvent ? -1 : 0;
                if (depth > MAX_DEPTH) {
                    throw tooLarge(origin.apply(1));
                }
            }
            return new Compose(YAML)
                    .composeString(yaml)
                    .map(root -> of(root, root, origin, 0, new int[1]))
                    .orElse(nothing(origin.apply(1)));
        } catch (MarkedYamlEngineException e) {
            throw new UserError(origin.apply(
                            e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(1)) + ": not valid YAML: "
                    + e.getProblem()
                    + ". Check the indentation and brackets, and quote a value that starts with * or holds a colon.");
        } catch (YamlEngineException e) {
            throw new UserError(origin.apply(1) + ": not usable as YAML: " + e.getMessage());
        }
    }

    boolean isEmpty() {
        return text == null && items == null && entries == null;
    }

    YamlNode get(String key) {
        return entries == null ? nothing(origin) : entries.getOrDefault(key, nothing(origin));
    }

    /** The entries of a section; an empty section has none. */
    Map<String, YamlNode> section(String path) {
        if (entries == null && !isEmpty()) {
            throw refuse(path, "must be a section of keys, such as {key: value}");
        }
        return entries == null ? Map.of() : entries;
    }

    /** This tree with the value at the path replaced. */
    YamlNode with(List<String> path, YamlNode value) {
        if (path.isEmpty()) {
            return value;
        }
        Map<String, YamlNode> changed = new LinkedHashMap<>(entries == null ? Map.of() : entries);
        changed.put(
                path.get(0),
                changed.getOrDefault(path.get(0), nothing(value.origin)).with(path.subList(1, path.size()), value));
        return map(origin, changed);
    }

    /** This tree after {@code --set KEY=VALUE}. A value in brackets, braces or quotes is read as YAML. */
    YamlNode set(String pair) {
        String place = SET + pair;
        int equals = pair.indexOf('=');
        if (equals < 1) {
            throw new UserError(place + ": write it as KEY=VALUE, for example bins.width=1.");
        }
        return set(
                place,
                pair.substring(0, equals).strip(),
                pair.substring(equals + 1).strip());
    }

    YamlNode set(String place, String key, String value) {
        return with(
                List.of(key.split("\\.", -1)),
                value.matches("(?s)[\\[{\"'].*|null|") ? parse(value, line -> place) : text(place, value));
    }

    /** The dotted path of every value in this tree that is no section. */
    Stream<String> leaves(String path) {
        return entries == null || entries.isEmpty()
                ? Stream.of(path)
                : entries.entrySet().stream()
                        .flatMap(entry -> entry.getValue().leaves((path.isEmpty() ? "" : path + ".") + entry.getKey()));
    }

    UserError refuse(String path, String problem) {
        return new UserError(origin + ": " + (path.isEmpty() ? "the job" : path) + " " + problem
                + (problem.endsWith(".") ? "" : "."));
    }

    private static YamlNode of(Node node, Node named, IntFunction<String> origin, int depth, int[] values) {
        String place = origin.apply(
                named.getStartMark().map(mark -> mark.getLine() + 1).orElse(1));
        if (depth > MAX_DEPTH || ++values[0] > MAX_VALUES) {
            throw tooLarge(place);
        }
        if (node instanceof SequenceNode sequence) {
            return new YamlNode(
                    place,
                    null,
                    Lists.map(sequence.getValue(), item -> of(item, item, origin, depth + 1, values)),
                    null);
        }
        if (node instanceof MappingNode mapping) {
            Map<String, YamlNode> entries = new LinkedHashMap<>();
            for (NodeTuple entry : mapping.getValue()) {
                YamlNode value = of(entry.getValueNode(), entry.getKeyNode(), origin, depth + 1, values);
                if (!(entry.getKeyNode() instanceof ScalarNode key)) {
                    throw value.refuse("a key", "must be a plain name");
                }
                if (entries.put(key.getValue(), value) != null) {
                    throw value.refuse(key.getValue(), "appears twice; keep one");
                }
            }
            return map(place, entries);
        }
        ScalarNode scalar = (ScalarNode) node;
        return scalar.isPlain() && scalar.getValue().matches("null|~|")
                ? nothing(place)
                : text(place, scalar.getValue());
    }

    private static UserError tooLarge(String place) {
        return new UserError(place + ": a job may nest " + MAX_DEPTH + " levels deep and hold " + MAX_VALUES
                + " values, aliases expanded.");
    }
}
