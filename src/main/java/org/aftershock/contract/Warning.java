package org.aftershock.contract;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Something that the user should know of a result. A program reads its code, values and advice, and a person its {@link #text}.
 *
 * @param values what was found, by the names in the code's template; a part that does not apply is left out
 */
public record Warning(Problem code, Map<String, Object> values) implements Serializable {
    /** The groups are a leading space, the setting, the value's name, and its format. */
    private static final Pattern PLACEHOLDER = Pattern.compile("( ?)\\{(?:@([\\w.]+)=?)?(\\w+)?(?::([^}]+))?}");

    static Warning of(Problem code, @Nullable Object[] given) {
        List<String> names = PLACEHOLDER
                .matcher(code.template())
                .results()
                .filter(found -> found.group(3) != null)
                .map(found -> found.group(3))
                .distinct()
                .toList();
        if (names.size() != given.length) {
            throw new IllegalArgumentException(code + " takes " + names + ", not " + given.length + " values");
        }
        Map<String, Object> values = new LinkedHashMap<>();
        for (int i = 0; i < given.length; i++) {
            if (given[i] != null) {
                values.put(names.get(i), given[i]);
            }
        }
        return new Warning(code, Collections.unmodifiableMap(values));
    }

    /** The settings that mend it, with the values to give them. Empty if no one value does. */
    public Map<String, Object> advice() {
        Map<String, Object> advice = new LinkedHashMap<>();
        PLACEHOLDER
                .matcher(code.template())
                .results()
                .filter(found -> found.group(2) != null && values.containsKey(found.group(3)))
                .forEach(found -> advice.put(found.group(2), values.get(found.group(3))));
        return advice;
    }

    public String text(Wording wording) {
        return wording.reworded(PLACEHOLDER
                .matcher(code.template())
                .replaceAll(found -> Matcher.quoteReplacement(filled(found, wording))));
    }

    /** The text for a Java programmer. */
    @Override
    public String toString() {
        return text(Wording.JAVA);
    }

    private String filled(MatchResult found, Wording wording) {
        String setting = found.group(2);
        if (found.group(3) == null) {
            return found.group(1) + wording.setting(setting, null);
        }
        Object value = values.get(found.group(3));
        if (value == null) {
            return "";
        }
        String text = found.group(4) == null ? String.valueOf(value) : formatted(found.group(4), value);
        return found.group(1) + (setting == null ? text : wording.setting(setting, text));
    }

    private static String formatted(String format, Object value) {
        return format.equals("plain") && value instanceof Number number
                ? TableValues.plain(number.doubleValue())
                : Prose.format(format, value);
    }
}
