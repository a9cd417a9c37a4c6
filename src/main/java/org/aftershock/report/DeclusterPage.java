package org.aftershock.report;

import java.util.List;
import java.util.stream.Stream;
import org.aftershock.catalog.Events;
import org.aftershock.numeric.Vectors;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Page;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Section;
import org.aftershock.report.page.Series;
import org.aftershock.report.page.Series.Kind;
import org.aftershock.selection.clusters.DeclusteringEffect;

/** The page of {@code decluster --report}. */
public final class DeclusterPage {
    private DeclusterPage() {}

    /**
     * @param all the overview tables of the whole catalog, and its cluster statistics
     * @param kept the overview tables of what remains
     */
    public static Page of(
            String subtitle,
            String counts,
            List<String> warnings,
            DeclusteringEffect effect,
            ReportData all,
            ReportData kept) {
        Plot cumulative = new Plot(
                        Axis.years(),
                        Axis.linear("Share of the events so far (%)").from(0).to(100))
                .add(Kind.DASHED.of(
                        "a constant rate",
                        Colours.GREY,
                        Stream.of(Mark.at(Axis.year(effect.start()), 0), Mark.at(Axis.year(effect.end()), 100))))
                .add(shares("before", Colours.RED, effect.before()))
                .add(shares("after", Colours.BLUE, effect.after()));
        Plot frequencies = EventPlots.frequencies();
        EventPlots.addFrequencies(
                frequencies, "before", Colours.RED, effect.before().magnitudes(), effect.bBefore());
        EventPlots.addFrequencies(
                frequencies, "after", Colours.BLUE, effect.after().magnitudes(), effect.bAfter());
        return new Page(
                "A declustered catalog",
                subtitle,
                List.of(
                        Section.of(
                                "Result",
                                TextBlocks.plain(null, List.of(counts, DeclusterText.conclusion(effect))),
                                TextBlocks.warnings(warnings),
                                Block.Figure.half(
                                        "cumulative",
                                        "Cumulative count",
                                        "Events of M " + NumberText.magnitude(effect.minMagnitude())
                                                + " and up, where the catalog is complete. A step is a sequence.",
                                        Stream.of(cumulative)),
                                Block.Figure.half(
                                        "frequency-magnitude",
                                        "Frequency-magnitude distribution",
                                        DeclusterText.b(effect),
                                        Stream.of(frequencies)),
                                Block.Listing.table(
                                        DeclusterText.testsTitle(effect),
                                        true,
                                        List.of("<Test", "Statistic", "p-value", "<Sees"),
                                        effect.tests().stream()
                                                .map(test -> List.of(
                                                        test.test(),
                                                        NumberText.brief(test.statistic()),
                                                        DeclusterText.pValue(test),
                                                        test.sees())))),
                        Section.of("Maps", map("before", all), map("after", kept)),
                        ClusterFigures.section(all)));
    }

    private static Series shares(String name, String colour, Events events) {
        double[] years = Vectors.of(events.size(), i -> Axis.year(events.times()[i]));
        Stream<Mark> marks =
                EventPlots.cumulative(years).map(mark -> Mark.at(mark.x(), 100 * mark.y() / events.size()));
        return Kind.LINE.of(name + " (" + NumberText.count(events.size()) + ")", colour, marks);
    }

    private static Block.Figure map(String when, ReportData tables) {
        Block.Figure map = EpicentreMap.figure(tables);
        return new Block.Figure("map-" + when, "Epicentres " + when, map.caption(), map.width(), map.plots());
    }
}
