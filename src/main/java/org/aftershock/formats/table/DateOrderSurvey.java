package org.aftershock.formats.table;

import java.util.EnumMap;
import java.util.Map;
import org.aftershock.formats.text.DateOrder;
import org.aftershock.formats.text.Fields;
import org.aftershock.formats.text.RowOrigin;
import org.aftershock.formats.text.Timestamps;

/** Infers the order of day and month from the dates of a column. */
final class DateOrderSurvey {
    private final Layout layout;
    private final Timestamps times;
    private final Map<Timestamps.DateEvidence, String> seen = new EnumMap<>(Timestamps.DateEvidence.class);
    private long dayFirst;
    private long monthFirst;
    private long shortYears;
    private long rows;

    DateOrderSurvey(Layout layout) {
        this.layout = layout;
        times = layout.newTimeParser();
    }

    /** The line is 0 for a row that has none. */
    void add(Fields row, long line) {
        rows++;
        layout.readTime(row, times);
        Timestamps.DateEvidence evidence = times.evidence();
        dayFirst += evidence == Timestamps.DateEvidence.DAY_FIRST ? 1 : 0;
        monthFirst += evidence == Timestamps.DateEvidence.MONTH_FIRST ? 1 : 0;
        shortYears += evidence == Timestamps.DateEvidence.SHORT_YEAR ? 1 : 0;
        if (evidence != Timestamps.DateEvidence.NONE && !seen.containsKey(evidence)) {
            seen.put(evidence, "'" + layout.timeText(row) + "'" + (line > 0 ? " on line " + line : ""));
        }
    }

    /** False once the first rows have shown that the year comes first. */
    boolean wantsMore(DateOrder wanted) {
        return rows < 10 * Sample.ROWS || (!seen.isEmpty() && wanted == DateOrder.AUTO);
    }

    /** The layout with the order that the dates show. */
    Layout settled(RowOrigin source, DateOrder wanted) {
        if (2 * shortYears > rows) {
            throw source.refusal("has years of two digits, as in " + seen.get(Timestamps.DateEvidence.SHORT_YEAR)
                    + ", whose century is unknown. Save it with four.");
        }
        seen.remove(Timestamps.DateEvidence.SHORT_YEAR);
        if (wanted != DateOrder.AUTO || seen.isEmpty()) {
            return layout;
        }
        // One mistyped date among hundreds becomes a reject; more than that is a column of two minds.
        if (100 * Math.min(dayFirst, monthFirst) >= Math.max(dayFirst, monthFirst)) {
            throw source.refusal((dayFirst == 0
                            ? "has dates that may be day first or month first, such as "
                                    + seen.get(Timestamps.DateEvidence.EITHER)
                            : "has dates with the day first (" + seen.get(Timestamps.DateEvidence.DAY_FIRST)
                                    + ") and with the month first (" + seen.get(Timestamps.DateEvidence.MONTH_FIRST)
                                    + ")")
                    + ". Set catalog.date_order to day-first or month-first.");
        }
        return layout.with(dayFirst > monthFirst ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST);
    }
}
