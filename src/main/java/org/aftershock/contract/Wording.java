package org.aftershock.contract;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How one front end writes a setting in a message. A setting is named as a job key, or as an argument in snake case. */
@FunctionalInterface
public interface Wording {
    /** As the methods of the settings in {@code api}: {@code withMinMagnitude(2.5)}. */
    Wording JAVA = (name, value) -> Pattern.compile("_(.)")
                    .matcher("with_" + name.substring(name.lastIndexOf('.') + 1))
                    .replaceAll(found ->
                            String.valueOf(Character.toUpperCase(found.group(1).charAt(0))))
            + (value == null ? "" : "(" + value + ")");

    /** As flags: {@code --min-magnitude 2.5}, or {@code --set catalog.completeness=3} for a job key. */
    Wording COMMAND_LINE = (name, value) -> name.contains(".")
            ? (value == null
                    ? name
                    : value.matches("[\\w.:+-]*")
                            ? "--set " + name + "=" + value
                            : "--set '" + name + "=" + value + "'")
            : "--" + name.replace('_', '-') + (value == null ? "" : " " + value);

    /** As the keys of a job that forecasts sequences. It names no mainshock, so that is left to the command. */
    Wording JOB = (name, value) -> switch (name) {
                case "at" -> "forecast.at";
                case "end" -> "catalog.end";
                case "mainshock" -> "--mainshock to 'aftershock forecast'";
                default -> name;
            }
            + (value == null ? "" : ": " + value);

    /** The value is null where the setting is only mentioned. */
    String setting(String name, @Nullable String value);

    /** A whole message, whose plain text may name job keys and commands. A second pass must change nothing. */
    default String reworded(String message) {
        return message;
    }

    default List<String> of(List<Warning> warnings) {
        return Lists.map(warnings, warning -> warning.text(this));
    }
}
