package org.aftershock.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aftershock.contract.Estimated;
import org.aftershock.estimate.sample.Mainshocks;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.table.Scaling;
import org.aftershock.estimate.verdict.Verdict;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Section;
import org.aftershock.report.page.Series;
import org.aftershock.report.page.Series.Kind;

/** The top of the page: p(M), the verdicts, the warnings and the table of bins. */
record ResultSection(ReportData results) {
    static final String MAGNITUDE = "Mainshock magnitude M";
    static final String EXPONENT = "Decay exponent p";

    /** On a shorter axis, a change of p too small to matter would look steep. */
    static final double LEAST_SPAN = 0.3;

    private static final String NO_ESTIMATE =
            "This run holds no estimate of p against magnitude. The sections below show what it does hold.";
    private static final int VERDICTS_BESIDE = 2;
    private static final double ROOM_FOR_INTERVALS = 0.3;

    Section section(List<String> warnings) {
        ReportTable<Scaling> slopes = results.scaling("p_slope");
        EtasResult etas = new EtasResult(results);
        List<Block.Entry> verdicts = Stream.concat(
                        etas.verdict(), results.rows(Verdict.class).map(this::verdict))
                .toList();
        List<Plot> fitted = etas.plot().toList();
        int beside = Math.min(fitted.isEmpty() ? VERDICTS_BESIDE : 1, verdicts.size());
        List<Block> blocks = new ArrayList<>();
        blocks.add(Block.Figure.half(
                        "p-by-magnitude",
                        "Decay exponent against magnitude",
                        "A higher p is a faster decay, and bars are 95% intervals."
                                + (fitted.isEmpty() ? "" : etas.caption())
                                + (slopes.isEmpty()
                                        ? ""
                                        : " A stack's p is that of the aftershocks which a selection gives to one bin of mainshocks; with under "
                                                + Mainshocks.FEWEST_TO_RESAMPLE + " mainshocks it is "
                                                + (fitted.isEmpty() ? "" : "left out of the first view, and elsewhere ")
                                                + "hollow, as its interval is too narrow."),
                        Stream.concat(fitted.stream(), slopes.map(this::exponents)))
                .at(Block.Width.MAJOR));
        blocks.add(new Block.Text(
                slopes.isEmpty() && fitted.isEmpty() ? Block.Width.FULL : Block.Width.MINOR,
                "plain",
                verdicts.subList(0, beside)));
        if (slopes.isEmpty() && verdicts.isEmpty()) {
            blocks.add(TextBlocks.plain(null, List.of(NO_ESTIMATE)));
        }
        blocks.add(TextBlocks.of(
                Block.Width.FULL, "warning", "Warnings", NumberText.atMost(12, warnings, "manifest.json")));
        verdicts.stream()
                .skip(beside)
                .forEach(entry -> blocks.add(new Block.Text(Block.Width.HALF, "plain", List.of(entry))));
        blocks.add(etas.table());
        slopes.stream().forEach(slope -> blocks.add(bins(slope, fitted.isEmpty() && slope.equals(slopes.first()))));
        return new Section("Result", blocks);
    }

    static Plot measured(ReportData results, String label, ReportTable<Estimate> exponents) {
        Plot plot =
                new Plot(label, Axis.linear(MAGNITUDE), exponentAxis(exponents)).orElse("No bin has an estimate of p.");
        noteMissing(results, plot, exponents);
        return plot;
    }

    /** An axis for these values of p, which one wild interval cannot flatten. */
    static Axis exponentAxis(ReportTable<? extends Estimated> exponents) {
        Axis y = Axis.linear(EXPONENT).spanning(LEAST_SPAN);
        double bottom = exponents.least(Estimated::value) - ROOM_FOR_INTERVALS;
        double top = exponents.most(Estimated::value) + ROOM_FOR_INTERVALS;
        y = exponents.least(Estimated::low) < bottom ? y.from(bottom) : y;
        return exponents.most(Estimated::high) > top ? y.to(top) : y;
    }

    /** Whether the bin has a value, and mainshocks enough for its interval to be trusted. */
    static boolean isResampled(Estimate row) {
        return row.value() != null && row.mainshocks() >= Mainshocks.FEWEST_TO_RESAMPLE;
    }

    static Series points(ReportData results, String name, ReportTable<Estimate> estimates) {
        return Kind.POINTS.of(
                name,
                Colours.INK,
                estimates.map(row -> Mark.estimate(row, results.binCentre(row))
                        .coloured(results.binColour(row))
                        .sized(5)
                        .hollowIf(row.mainshocks() < Mainshocks.FEWEST_TO_RESAMPLE)
                        .labelled(describe(results, row))));
    }

    /** A bin's estimate, for a tooltip. */
    static String describe(ReportData results, Estimate row) {
        return results.binName(row) + ": " + NumberText.count(row.mainshocks()) + " mainshocks, "
                + NumberText.count(row.aftershocks()) + " aftershocks" + (row.note() != null ? "; " + row.note() : "");
    }

    /** Says why bins have no value, once for each reason. */
    static void noteMissing(ReportData results, Plot plot, ReportTable<Estimate> estimates) {
        for (ReportTable<Estimate> same :
                estimates.where(row -> row.value() == null).groups(Estimate::note)) {
            plot.note(same.map(results::binName).distinct().collect(Collectors.joining(", ")) + ": "
                    + same.first().note() + ".");
        }
    }

    private Plot exponents(Scaling slope) {
        ReportTable<Estimate> exponents = results.estimates(slope, "p");
        Plot plot = measured(results, ReportData.viewOf(slope), exponents);

        if (results.rows(Verdict.class).stream().filter(slope::sameSelection).anyMatch(Verdict::claimsTrend)) {
            double a = results.scaling(slope, "p_slope_weighted").first(Scaling::value);
            double b = results.scaling(slope, "p_intercept_weighted").first(Scaling::value);
            Stream<Double> centres = exponents.where(ResultSection::isResampled).map(results::binCentre);
            plot.add(Kind.LINE.of(NumberText.line(a, b), Colours.INK, centres.map(m -> Mark.at(m, a * m + b))));
        }
        return plot.add(points(results, "measured p", exponents).unlisted());
    }

    private Block.Entry verdict(Verdict verdict) {
        boolean trend = verdict.claimsTrend();
        String line = results.leadingSlope(verdict)
                .filter(slope -> trend)
                .map(slope -> NumberText.line(
                        results.scaling(slope, "p_slope_weighted").first(Scaling::value),
                        results.scaling(slope, "p_intercept_weighted").first(Scaling::value)))
                .orElse(null);
        String finding = trend ? " stacks: a trend that passes the null test" : " stacks: trend not established";
        return new Block.Entry(verdict.selection() + finding, line, List.of(NumberText.withMinusSigns(verdict.text())));
    }

    private Block bins(Scaling slope, boolean open) {
        ReportTable<Estimate> offsets = results.estimates(slope, "c");
        return Block.Listing.table(
                "Bins of " + ReportData.viewOf(slope),
                open,
                List.of("Bin", "Mainshocks", "Aftershocks", "p", "95% interval", "c (days)", "Fit (days)", "<Note"),
                results.estimates(slope, "p")
                        .map(row -> List.of(
                                results.binName(row),
                                NumberText.count(row.mainshocks()),
                                NumberText.count(row.aftershocks()),
                                NumberText.fixed(row.value(), 3),
                                NumberText.interval(row, 3),
                                offsets.isEmpty()
                                        ? ""
                                        : NumberText.brief(
                                                offsets.where(row::sameBin).first(Estimate::value)),
                                NumberText.range(row.startDays(), row.endDays(), NumberText::brief),
                                Objects.toString(row.note(), ""))));
    }
}
