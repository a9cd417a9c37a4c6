package org.aftershock.contract;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Text for people, with numbers written alike on every machine. */
public final class Prose {
    private Prose() {}

    /** A list of at most so many items, and then how many more there are. */
    public static String some(List<String> items, int most) {
        return String.join(", ", items.subList(0, Math.min(most, items.size())))
                + (items.size() > most ? format(" and %,d more", items.size() - most) : "");
    }

    /** {@link String#format}, whatever the machine's locale. */
    public static String format(String template, @Nullable Object... values) {
        return String.format(Locale.ROOT, template, values);
    }
}
