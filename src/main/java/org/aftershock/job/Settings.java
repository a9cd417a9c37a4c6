package org.aftershock.job;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aftershock.catalog.Time;
import org.aftershock.contract.BadSetting;
import org.aftershock.contract.FreeForm;
import org.aftershock.contract.Key;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Names;
import org.aftershock.contract.Records;
import org.jspecify.annotations.Nullable;

/** Turns what the user wrote into a settings record, and back, by the rules given at {@link Key}. */
public final class Settings {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");

    private Settings() {}

    /** The type's defaults, changed by {@code KEY=VALUE} pairs. */
    public static <R> R bind(Class<R> type, List<String> pairs) {
        return bind(type, given(pairs), "");
    }

    /** A section of a job, changed by those of the pairs that lie under its path. */
    public static <R> R change(R section, String path, List<String> pairs) {
        return change(section, path, given(pairs));
    }

    /** Settings changed by a program's plain values: maps, lists, strings, numbers and booleans. Messages begin with the origin. */
    @SuppressWarnings("unchecked")
    public static <R> R change(R settings, String origin, Map<String, ?> values) {
        return record((Class<R>) settings.getClass(), settings, YamlNode.plain(origin, values), "");
    }

    /** A section of a job with one key changed by a program. */
    public static <R> R change(R section, String path, String key, String value) {
        return change(section, path, YamlNode.nothing(key).set("withKey", path + "." + key, value));
    }

    @SuppressWarnings("unchecked")
    private static <R> R change(R section, String path, YamlNode job) {
        YamlNode given = job;
        for (String key : path.split("\\.", -1)) {
            given = given.get(key);
        }
        return record((Class<R>) section.getClass(), section, given, path);
    }

    private static YamlNode given(List<String> pairs) {
        YamlNode given = YamlNode.nothing("--set");
        for (String pair : pairs) {
            given = given.set(pair);
        }
        return given;
    }

    /** A setting as maps, lists, strings, numbers and booleans, from which it can be read again. */
    public static @Nullable Object plain(@Nullable Object setting) {
        if (setting instanceof FreeForm form) {
            return form.plain();
        }
        if (setting instanceof Enum<?> choice) {
            return Names.of(choice);
        }
        if (setting instanceof List<?> list) {
            return Lists.map(list, Settings::plain);
        }
        if (setting instanceof Map<?, ?> map) {
            Map<String, @Nullable Object> entries = new LinkedHashMap<>();
            map.forEach((key, value) -> entries.put(key.toString(), plain(value)));
            return entries;
        }
        if (setting instanceof Record record) {
            return keys(record);
        }
        return setting instanceof Instant ? setting.toString() : setting;
    }

    public static Map<String, @Nullable Object> keys(Object record) {
        Map<String, @Nullable Object> keys = new LinkedHashMap<>();
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            keys.put(Names.snakeCase(component.getName()), plain(Records.get(record, component)));
        }
        return keys;
    }

    public static List<String> names(Class<?> type) {
        return Arrays.stream(type.getRecordComponents())
                .map(component -> Names.snakeCase(component.getName()))
                .toList();
    }

    /** Binds one section. Keys named as {@code besides} are valid there too, and are left to the caller. */
    static <R> R bind(Class<R> type, YamlNode given, String path, String... besides) {
        return record(type, Records.defaults(type), given, path, besides);
    }

    private static <R> R record(
            Class<R> type, @Nullable Object defaults, YamlNode given, String path, String... besides) {
        RecordComponent[] components = type.getRecordComponents();
        List<String> keys = Stream.concat(names(type).stream(), Stream.of(besides))
                .distinct()
                .toList();
        Map<String, YamlNode> section = given.section(path);
        section.forEach((key, value) -> {
            if (!keys.contains(key)) {
                throw value.refuse(join(path, key), "is not a known key. " + Names.suggest(key, keys));
            }
        });
        @Nullable Object[] values = new Object[components.length];
        for (int i = 0; i < values.length; i++) {
            YamlNode value = given.get(keys.get(i));
            if (value.isEmpty() && defaults == null) {
                throw given.refuse(path, "needs the key " + keys.get(i));
            }
            Object fallback = defaults == null ? null : Records.get(defaults, components[i]);
            values[i] = value.isEmpty()
                    ? fallback
                    : value(components[i].getGenericType(), fallback, value, join(path, keys.get(i)));
        }
        try {
            return Records.make(type, values);
        } catch (BadSetting e) {
            throw given.get(e.key()).refuse(join(path, e.key()), e.problem());
        }
    }

    private static Object value(Type generic, @Nullable Object fallback, YamlNode given, String path) {
        if (generic instanceof ParameterizedType list) {
            List<YamlNode> items = Objects.requireNonNullElse(given.items(), List.of(given));
            return Lists.map(items, item -> value(list.getActualTypeArguments()[0], null, item, path));
        }
        Class<?> type = (Class<?>) generic;
        try {
            if (FreeForm.class.isAssignableFrom(type)) {
                return Records.from(type, loose(given));
            }
            if (type.isRecord()) {
                return record(type, fallback != null ? fallback : Records.defaults(type), given, path);
            }
            String text = given.text();
            if (text == null) {
                throw given.refuse(path, "must be a single value");
            }
            return scalar(type, text);
        } catch (BadSetting e) {
            throw given.refuse(path, e.problem());
        } catch (IllegalArgumentException e) {
            throw given.refuse(path, String.valueOf(e.getMessage()));
        }
    }

    private static Object scalar(Class<?> type, String text) {
        if (type == String.class) {
            return text;
        }
        if (type == Instant.class) {
            return Time.parse(text);
        }
        if (type.isEnum()) {
            return choice(text, Arrays.asList(type.getEnumConstants()), constant -> Names.of((Enum<?>) constant));
        }
        if (type == boolean.class || type == Boolean.class) {
            return choice(text, List.of(true, false), String::valueOf);
        }
        if (!NUMBER.matcher(text).matches() || !Double.isFinite(Double.parseDouble(text))) {
            throw new IllegalArgumentException("must be a finite number, not '" + text + "'");
        }
        if (type == double.class || type == Double.class) {
            return Double.parseDouble(text);
        }
        try {
            if (type == int.class || type == Integer.class) {
                return new BigDecimal(text).intValueExact();
            }
            return new BigDecimal(text).longValueExact();
        } catch (ArithmeticException e) {
            throw new IllegalArgumentException("must be a whole number of ordinary size, not " + text, e);
        }
    }

    private static Object choice(String text, List<?> choices, Function<Object, String> name) {
        List<String> names = Lists.map(choices, name);
        int index = names.indexOf(text.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new IllegalArgumentException("cannot be '" + text + "'. " + Names.suggest(text, names));
        }
        return choices.get(index);
    }

    private static Object loose(YamlNode given) {
        List<YamlNode> items = given.items();
        Map<String, YamlNode> entries = given.entries();
        if (items != null) {
            return Lists.map(items, Settings::loose);
        }
        if (entries != null) {
            Map<String, Object> map = new LinkedHashMap<>();
            // A name is text, even if it is written in digits.
            entries.forEach((key, value) ->
                    map.put(key, key.equalsIgnoreCase("name") && value.text() != null ? value.text() : loose(value)));
            return map;
        }
        String text = Objects.requireNonNullElse(given.text(), "");
        return NUMBER.matcher(text).matches() ? scalar(double.class, text) : text;
    }

    private static String join(String path, String key) {
        return path.isEmpty() ? key : path + "." + key;
    }
}
