package org.aftershock.python;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aftershock.catalog.Csv;
import org.aftershock.contract.Warning;
import org.aftershock.contract.Wording;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.job.Settings;
import org.jspecify.annotations.Nullable;

/** Names settings as keyword arguments, between backticks: {@code `min_magnitude=2.5`}. */
enum PythonWording implements Wording {
    OF_FILES,
    /** A row is named by its position from 0, as {@code iloc} takes it. */
    OF_TABLES,
    /** In {@code run}, the catalog's settings are keys of the job. */
    OF_JOBS;

    private static final Pattern SET =
            Pattern.compile("--set (?:'([\\w.-]+)=([^']*)'|([\\w.-]+)=([\\w-]+(?:\\.\\d+)?))");
    private static final Pattern FILTER =
            Pattern.compile("--(min-magnitude|start|end|region)(?![\\w-])(?: (-?\\d(?:[\\w:.-]*\\w)?))?");
    private static final Pattern KEY =
            Pattern.compile("(?<![\\w/.`-])(?:catalog\\.(" + String.join("|", Settings.names(CatalogSettings.class))
                    + ")|(?:selections\\.[a-z-]+|catalog\\.merge)\\.(\\w+))(?![\\w/]|\\.\\w)(?:=([a-z]+))?");
    private static final Pattern LINE = Pattern.compile("\\bline (\\d+)(?= is rejected|: )");
    private static final Pattern WORD =
            Pattern.compile("[^\\s,:\\[\\]{}]((?:[^,:\\[\\]{}]|(?<=\\d):(?=\\d))*[^\\s,:\\[\\]{}])?");

    @Override
    public String setting(String name, @Nullable String value) {
        if (value == null) {
            return "`" + keyword(name) + (name.equals("etas") ? "=True`" : "`");
        }
        return "`" + keyword(name) + "=" + (name.equals("start") ? '"' + value + '"' : literal(value)) + "`";
    }

    @Override
    public String reworded(String message) {
        String text = replace(
                SET,
                message,
                found -> found.group(1) != null
                        ? assigned(found.group(1), found.group(2))
                        : assigned(found.group(3), found.group(4)));
        if (this == OF_JOBS) {
            text = replace(
                    FILTER,
                    text,
                    found -> "catalog." + found.group(1).replace('-', '_')
                            + (found.group(2) == null ? "" : ": " + found.group(2)));
        } else {
            text = replace(
                    KEY,
                    text,
                    found -> setting(found.group(1) != null ? found.group(1) : found.group(2), found.group(3)));
        }
        if (this == OF_TABLES) {
            text = replace(LINE, text, found -> "the row at position " + (Long.parseLong(found.group(1)) - 1));
        }
        return text.replace("` `", "` and `")
                .replaceAll("\\bestimators\\.bayesian\\.prior\\.(\\w+)", this == OF_JOBS ? "$0" : "`prior={\"$1\": …}`")
                .replaceAll("'aftershock (fit|sequences|run|merge)'", "`aftershock.$1`")
                .replaceAll("(?<=^|with |under )--(out|job|until)\\b", "`$1`")
                .replaceAll(" \\(on a cluster, --executor[^)]*\\), or raise --partitions", " in the environment");
    }

    /** A warning as Python's {@code AftershockWarning} takes it. */
    Map<String, Object> plain(Warning warning) {
        Map<String, Object> advice = new TreeMap<>();
        warning.advice()
                .forEach((name, value) -> advice.put(
                        keyword(name), value instanceof Number || value instanceof List ? value : value.toString()));
        Map<String, Object> plain = new LinkedHashMap<>();
        plain.put("text", warning.text(this));
        plain.put("code", warning.code().name().toLowerCase(Locale.ROOT));
        plain.put("advice", advice);
        return plain;
    }

    private String assigned(String key, String value) {
        return this == OF_JOBS ? "the job's " + key + ": " + value : setting(key, value);
    }

    private static String keyword(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    /** A value of YAML's flow style in Python, which quotes every word. */
    private static String literal(String yaml) {
        return replace(
                WORD,
                yaml,
                word -> Csv.isNumber(word.group())
                        ? word.group()
                        : '"' + word.group().replace("\\", "\\\\").replace("\"", "\\\"") + '"');
    }

    private static String replace(Pattern pattern, String text, Function<MatchResult, String> replacement) {
        return pattern.matcher(text).replaceAll(found -> Matcher.quoteReplacement(replacement.apply(found)));
    }
}
