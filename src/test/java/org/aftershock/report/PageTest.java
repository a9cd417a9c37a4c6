package org.aftershock.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.table.Scaling;
import org.aftershock.etas.table.EtasVerdictRow;
import org.aftershock.partition.stacking.BinRow;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Page;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Section;
import org.aftershock.report.page.Series;
import org.junit.jupiter.api.Test;

class PageTest {
    private static final Provenance NOTHING = new Provenance("1", "{ }", List.of(), List.of(), 0, List.of(), List.of());

    private static String html(Page page) {
        return page.html();
    }

    @Test
    void aPageOfAnyWeightStaysUnderEightMegabytesAndKeepsItsSmallFigures() {
        SplittableRandom random = new SplittableRandom(1);
        IntFunction<Plot> plot = marks -> new Plot("view", Axis.linear("x"), Axis.linear("y"))
                .add(Series.Kind.POINTS.of(
                        "n" + marks,
                        Colours.INK,
                        Stream.generate(() -> Mark.at(random.nextDouble(), random.nextDouble()))
                                .limit(marks)));
        Page page = new Page(
                "",
                "",
                List.of(Section.of(
                        "All",
                        Block.Figure.half(
                                "many",
                                "",
                                "",
                                Stream.generate(() -> plot.apply(10_000)).limit(20)),
                        Block.Figure.half("huge", "", "", Stream.of(plot.apply(200_000))),
                        Block.Figure.half("small", "", "", Stream.of(plot.apply(7), plot.apply(8))))));
        assertThat(page.html().length()).isBetween(4_000_000, 8_000_000);
        assertThat(Stream.of("\"n7\"", "\"n8\"", "\"n10000\"", "Some views are left out")
                        .filter(html(page)::contains))
                .hasSize(4);
    }

    @Test
    void theClaimOfAReleaseThatMadeNoAllowanceForRoughnessIsNotRepeatedAsAHeadline() {
        assertThat(html(Report.of(
                        ReportData.of(
                                List.of(new EtasVerdictRow("p rises", true, 0.11, 0.08, 0.16, null, null, null, null))),
                        NOTHING,
                        List.of())))
                .contains("Do not quote the verdict below")
                .doesNotContain("p rises by");
    }

    @Test
    void aBinWithNoEstimateShowsItsReasonAndNoFrame() {
        String html = html(Report.of(
                ReportData.of(List.of(
                        new BinRow("s", 5, 5.5, 2, 0, 0),
                        new Estimate(
                                "s",
                                5,
                                5.5,
                                "omori",
                                "omori-utsu",
                                "p",
                                null,
                                null,
                                null,
                                null,
                                null,
                                null,
                                2,
                                0,
                                "no aftershock at all"),
                        new Scaling("s", "omori", "p_slope", null, null, null, null, "too few bins"))),
                NOTHING,
                List.of()));
        assertThat(html.substring(html.indexOf("<main>"), html.indexOf("</main>")))
                .contains("No bin has an estimate of p.", "M 5.0–5.5: no aftershock at all.")
                .doesNotContain("class=\"chart\"", "section-trust", "null", "NaN");
    }

    @Test
    void coastlinesRunOnAcrossTheDateline() {
        // Wrangel Island spans 178.6°E to 177.4°W, from 70.8°N to 71.6°N.
        assertThat(Coastlines.within(new Coastlines.Box(175, 185, 70.5, 72)).land())
                .anySatisfy(ring -> {
                    double[] east = IntStream.range(0, ring.length / 2)
                            .mapToDouble(i -> ring[2 * i])
                            .sorted()
                            .toArray();
                    assertThat(east[0]).isCloseTo(178.6, within(0.2));
                    assertThat(east[east.length - 1]).isCloseTo(360 - 177.4, within(0.2));
                });
    }
}
