package org.aftershock.report;

import java.time.Instant;
import java.util.List;
import org.aftershock.catalog.BValue;
import org.aftershock.catalog.BWindow;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.LocalCompleteness;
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
        LocalCompleteness.Summary area,
        Wording wording) {

    public Page of(String source, List<String> warnings, ReportData tables, Section maps, List<BWindow.Dated> windows) {
        List<String> findings = b == null
                ? List.of(accounting + ".", "There are too few events to judge the completeness.")
                : List.of(
                        accounting + ".",
                        "The estimated magnitude of completeness, from which the catalog holds every event, is "
                                + steps(estimated) + ".",
                        Prose.format("Above that, b is %.3f ± %.3f, from %,d events.", b.b(), b.stdError(), b.events()),
                        wording.reworded("For one completeness throughout, use " + settings(advice, wording) + ". That "
                                + reach(area) + "."));
        return new Page(
                "A catalog at a glance",
                source,
                List.of(
                        Section.of("Result", TextBlocks.plain(null, findings), TextBlocks.warnings(warnings)),
                        maps,
                        new Section(
                                "Catalog",
                                Lists.concat(
                                        new CatalogFigures(tables).section().blocks(),
                                        List.of(BWindowFigures.ofCatalog(windows))))));
    }

    /** Says for what part of the area the advice holds. */
    public static String reach(LocalCompleteness.Summary area) {
        if (area.cells() == 0) {
            return "cannot be checked place by place, as the events are too few";
        }
        String cells = " " + NumberText.count(area.cells()) + " cells of " + NumberText.brief(area.cellDegrees())
                + "° that have events enough to judge";
        return area.share() == 1
                ? "is not contradicted in any of the" + cells
                : "holds in " + NumberText.fixed(Math.floor(100 * area.share()), 0) + "% of the" + cells
                        + (area.share() < 0.95
                                ? ", and M " + NumberText.magnitude(area.magnitudeForMost()) + " in 95%"
                                : "");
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
