package org.aftershock.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.aftershock.contract.Problem;

/** Finds the event that a user names by its id or its time. */
public final class MainshockLookup {
    private static final long MINUTE_MICROS = 60_000_000;
    private static final int LISTED = 5;
    private static final int NEAR_DAYS = 30;

    private MainshockLookup() {}

    /** A date names the largest event of that day in UTC, and a time the largest within a minute of it. */
    public static int row(Events events, String name) {
        Texts wanted = Texts.of(List.of(name));
        int[] named = Rows.where(events.size(), i -> events.ids().compare(i, wanted, 0) == 0);
        if (named.length > 0) {
            return named[0];
        }
        OptionalLong time = timeOf(name);
        if (time.isEmpty()) {
            throw Problem.NO_SUCH_ID.refusal(name, largest(events));
        }
        long at = time.getAsLong();
        boolean date = !name.contains(":");
        int[] exact = Rows.where(events.size(), i -> !date && events.times()[i] == at);
        IntPredicate then = date
                ? i -> events.times()[i] >= at && events.times()[i] < at + Time.MICROS_PER_DAY
                : i -> Math.abs(events.times()[i] - at) <= MINUTE_MICROS;
        int[] near = exact.length > 0 ? exact : Rows.where(events.size(), then);
        if (near.length == 0) {
            Events around = events.where(i -> Math.abs(Time.days(events.times()[i] - at)) <= NEAR_DAYS);
            throw Problem.NO_EVENT_THEN.refusal(
                    (date ? "on " : "within a minute of ") + name,
                    around.size() > 0 ? NEAR_DAYS : null,
                    largest(around.size() > 0 ? around : events));
        }
        return near[events.pick(near).largestFirst()[0]];
    }

    /** An event's magnitude, time and id. */
    public static String describe(Events events, int row) {
        return "M " + events.magnitudes()[row] + " at " + Time.instant(events.times()[row]) + ", id "
                + events.ids().get(row).replaceAll("\\p{Cntrl}", "?");
    }

    private static OptionalLong timeOf(String name) {
        try {
            return name.matches("\\d{1,4}-\\d\\d-\\d\\d.*")
                    ? OptionalLong.of(Time.micros(Time.parse(name)))
                    : OptionalLong.empty();
        } catch (IllegalArgumentException notATime) {
            return OptionalLong.empty();
        }
    }

    private static String largest(Events events) {
        return Arrays.stream(events.largestFirst())
                .limit(LISTED)
                .mapToObj(row -> "\n  " + describe(events, row))
                .collect(Collectors.joining());
    }
}
