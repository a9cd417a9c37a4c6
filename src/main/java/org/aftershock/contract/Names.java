package org.aftershock.contract;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How Java names appear to users, and which name a misspelling probably means. */
public final class Names {
    private Names() {}

    /** The job key or column of a record component: {@code lagDays} is {@code lag_days}. */
    public static String snakeCase(String camelCase) {
        return camelCase.replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
    }

    public static String of(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The choice of that name, for the given setting. */
    public static <E extends Enum<E>> E choice(E[] choices, String key, String name) {
        List<String> names = Stream.of(choices).map(Names::of).toList();
        int index = names.indexOf(name.toLowerCase(Locale.ROOT));
        Require.that(index >= 0, key, "cannot be '" + name + "'. " + suggest(name, names));
        return choices[index];
    }

    /** The end of a message about an unknown name: the nearest valid one if it is near, and all of them. */
    public static String suggest(String wrong, Collection<String> valid) {
        ToIntFunction<String> distance = name -> edits(wrong.toLowerCase(Locale.ROOT), name);
        String guess = valid.stream()
                .min(Comparator.comparingInt(distance))
                .filter(nearest ->
                        distance.applyAsInt(nearest) <= Math.max(2, Math.max(wrong.length(), nearest.length()) / 2))
                .map(nearest -> "Did you mean '" + nearest + "'? ")
                .orElse("");
        return valid.isEmpty()
                ? "There is none to choose from."
                : guess + "Valid here: " + String.join(", ", valid) + ".";
    }

    /** Levenshtein's distance, with a bonus for a name that starts as the other does. */
    private static int edits(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.length(); j++) {
                int above = row[j];
                row[j] = Math.min(
                        Math.min(above, row[j - 1]) + 1, diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
                diagonal = above;
            }
        }
        return a.length() > 2 && b.startsWith(a) ? 1 : row[b.length()];
    }
}
