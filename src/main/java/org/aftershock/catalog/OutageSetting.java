package org.aftershock.catalog;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import org.aftershock.contract.FreeForm;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Prose;
import org.aftershock.contract.Warning;
import org.jspecify.annotations.Nullable;

/** How a job states its outages: as spans, or with none for those that are found. */
public record OutageSetting(List<List<Instant>> spans) implements FreeForm {
    public static final OutageSetting AUTO = new OutageSetting(List.of());

    private static final int NAMED = 3;

    /** A lone pair of times is one span. */
    public static OutageSetting from(Object plain) {
        if (plain.equals("auto")) {
            return AUTO;
        }
        if (!(plain instanceof List<?> items) || items.isEmpty()) {
            throw unreadable(plain);
        }
        return new OutageSetting(
                items.get(0) instanceof List ? Lists.map(items, OutageSetting::span) : List.of(span(items)));
    }

    /** What a job leaves out of the observed time, given what was found. */
    public static Outages leftOut(@Nullable OutageSetting setting, List<Outages.OutageRow> found) {
        if (setting == null) {
            return Outages.NONE;
        }
        return setting.equals(AUTO) ? Outages.ofRows(found) : Outages.of(setting.spans);
    }

    /** A warning that names the longest of the outages that were found and that still count mostly as observed. */
    public static List<Warning> warnings(@Nullable OutageSetting setting, List<Outages.OutageRow> found) {
        Outages leftOut = leftOut(setting, found);
        List<String> counted = found.stream()
                .filter(row -> Time.days(leftOut.observedMicros(Time.micros(row.start()), Time.micros(row.end())))
                        > row.days() / 2)
                .sorted(Comparator.comparingDouble(row -> -row.days()))
                .map(OutageSetting::inWords)
                .toList();
        return counted.isEmpty() ? List.of() : List.of(Problem.OUTAGES.warning(Prose.some(counted, NAMED), "auto"));
    }

    @Override
    public Object plain() {
        return spans.isEmpty() ? "auto" : Lists.map(spans, span -> Lists.map(span, Instant::toString));
    }

    private static String inWords(Outages.OutageRow row) {
        String held = row.events() == 0
                ? "no event"
                : Prose.format(
                        "%,d %s, and none for %s days,",
                        row.events(), row.events() == 1 ? "event" : "events", days(row.emptyDays()));
        return Prose.format(
                "%s days from %s to %s (%s where about %,.0f are due)",
                days(row.days()),
                row.start().truncatedTo(ChronoUnit.SECONDS),
                row.end().truncatedTo(ChronoUnit.SECONDS),
                held,
                row.expected());
    }

    private static String days(double days) {
        return Prose.format(days < 10 ? "%.2g" : "%,.0f", days);
    }

    private static List<Instant> span(@Nullable Object plain) {
        if (!(plain instanceof List<?> ends) || ends.size() != 2) {
            throw unreadable(plain);
        }
        List<Instant> span =
                Lists.map(ends, end -> Time.parse(String.valueOf(end).replaceFirst("^(-?\\d+)\\.0$", "$1")));
        if (!span.get(1).isAfter(span.get(0))) {
            throw unreadable(plain);
        }
        return span;
    }

    private static IllegalArgumentException unreadable(@Nullable Object plain) {
        return new IllegalArgumentException(
                "must be auto, or spans from a start to a later end such as [[2001-03-01, 2001-07-03]], not '" + plain
                        + "'");
    }
}
