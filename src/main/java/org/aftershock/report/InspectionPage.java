package org.aftershock.report;

import java.time.Instant;
import java.util.List;
import org.aftershock.catalog.BValue;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Prose;
import org.aftershock.contract.Wording;
import org.aftershock.report.page.Page;
import org.aftershock.report.page.Section;
import org.jspecify.annotations.Nullable;

/**
 * The page of {@code inspect}.
 *
 * @param b of the events above the estimated completeness; null if they are too few to judge it
 * @param advice the period with one completeness that keeps the most events
 */
public record InspectionPage(
        String accounting,
        List<Completeness.PeriodRow> estimated,
        @Nullable BValue b,
        Completeness.PeriodRow advice,
        Wording wording) {

    public Page of(String source, List<String> warnings, ReportData tables) {
        List<String> findings = b == null
                ? List.of(accounting + ".", "There are too few events to judge the completeness.")
                : List.of(
                        accounting + ".",
                        "The estimated magnitude of completeness, from which the catalog holds every event, is "
                                + steps(estimated) + ".",
                        Prose.format("Above that, b is %.3f ± %.3f, from %,d events.", b.b(), b.stdError(), b.events()),
                        "That is one estimate for the whole area. If the network is thinner in a part of it, as offshore, more is missed there, and b is too low.",
                        wording.reworded("For one completeness throughout, use " + settings(advice, wording) + "."));
        return new Page(
                "A catalog at a glance",
                source,
                List.of(
                        Section.of("Result", TextBlocks.plain(null, findings), TextBlocks.warnings(warnings)),
                        new CatalogFigures(tables).section()));
    }

    /** The settings that cut a catalog to this period. */
    public static String settings(Completeness.PeriodRow period, Wording wording) {
        Instant start = period.start();
        return wording.setting("min_magnitude", Double.toString(period.magnitude()))
                + (start == null ? "" : " " + wording.setting("start", Time.brief(start)));
    }

    /** Each period's magnitude, and when it begins. */
    public static String steps(List<Completeness.PeriodRow> periods) {
        return String.join(
                ", ",
                Lists.map(
                        periods,
                        step -> step.magnitude() + (step.start() == null ? "" : " from " + Time.brief(step.start()))));
    }
}
