package org.aftershock.contract;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Text for people, with numbers written alike on every machine. */
public final class Prose {
    private Prose() {}

    /** {@link String#format}, whatever the machine's locale. */
    public static String format(String template, @Nullable Object... values) {
        return String.format(Locale.ROOT, template, values);
    }
}
