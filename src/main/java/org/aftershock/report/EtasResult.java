package org.aftershock.report;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.aftershock.estimate.sample.Mainshocks;
import org.aftershock.etas.table.EtasParameterRow;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Series.Kind;

/** What the top of the page shows of the ETAS fit: its verdict, and its p by bin beside that of the stacks. */
final class EtasResult {
    private static final String UNCORRECTED =
            "Do not quote the verdict below. An earlier release wrote it, with no allowance for the slope that a single p"
                    + " gives in a rough catalog. Run the job again.";

    private final ReportData results;
    private final ReportTable bins;

    EtasResult(ReportData results) {
        this.results = results;
        bins = results.table("etas_parameters").where(row -> row.has("bin_low"));
    }

    Stream<Block.Entry> verdict() {
        return results.table("etas_verdict").stream()
                .map(row -> new Block.Entry(
                        "Does the decay depend on magnitude?",
                        headline(row),
                        Stream.concat(
                                        Stream.of(UNCORRECTED).filter(caution -> isUncorrected(row)),
                                        Stream.of(NumberText.withMinusSigns(row.text("text"))))
                                .toList()));
    }

    private static String headline(ReportRow verdict) {
        if (!verdict.has("slope") || isUncorrected(verdict)) {
            return "No answer";
        }
        return claimsTrend(verdict)
                ? (verdict.number("slope") > 0 ? "p rises by " : "p falls by ")
                        + NumberText.fixed(Math.abs(verdict.number("slope")), 2) + " per magnitude"
                : "Not established, nor ruled out";
    }

    /** An earlier release judged the fitted slope itself. */
    private static boolean isUncorrected(ReportRow verdict) {
        return verdict.has("slope") && !verdict.has("single_p_slope");
    }

    private static boolean claimsTrend(ReportRow verdict) {
        return verdict.text("claims_trend").equals("true") && !isUncorrected(verdict);
    }

    /** What the caption of the first figure says of ETAS. */
    String caption() {
        return " ETAS gives the p of direct aftershocks, with no selection. A rough catalog tilts its points even if p is one value"
                + (bins.stream().anyMatch(row -> row.has("single_p_low"))
                        ? ": the band shows where a single p would put them."
                        : ".");
    }

    Stream<Plot> plot() {
        return bins.views(this::exponents);
    }

    Block table() {
        return Block.Listing.table(
                "p by the parent's magnitude, from ETAS: " + EtasParameterRow.BIN_CAUTION,
                true,
                List.of("Parents", "p", "95% interval", "A single p would give", "<Note"),
                bins.stream()
                        .map(row -> List.of(
                                EtasFigures.parents(row),
                                NumberText.fixed(row.number("value"), 3),
                                NumberText.interval(row, 3),
                                row.has("single_p_low")
                                        ? NumberText.fixed(row.number("single_p_low"), 3) + " to "
                                                + NumberText.fixed(row.number("single_p_high"), 3)
                                        : NumberText.NONE,
                                EtasParameterRow.withoutCaution(row.note()))));
    }

    private Plot exponents(ReportTable own) {
        List<ReportRow> slopes = results.leadingSlopes();
        List<ReportTable> stacks = slopes.stream()
                .map(slope -> results.estimates(slope, "p")
                        .where(row -> row.has("value") && row.number("mainshocks") >= Mainshocks.FEWEST_TO_RESAMPLE))
                .toList();
        Plot plot = new Plot(
                slopes.isEmpty() ? "" : "ETAS beside the stacks",
                Axis.linear(ResultSection.MAGNITUDE),
                ResultSection.exponentAxis(new ReportTable(
                        Stream.concat(own.stream(), stacks.stream().flatMap(ReportTable::stream))
                                .toList())));
        if (own.stream().anyMatch(row -> row.has("single_p_low"))) {
            plot.add(Kind.BAND.of(
                    "a single p would give",
                    Colours.GREY,
                    own.stream()
                            .map(row -> Mark.at(
                                            row.number("magnitude"),
                                            (row.number("single_p_low") + row.number("single_p_high")) / 2)
                                    .within(row.orNull("single_p_low"), row.orNull("single_p_high")))));
        }
        for (int k = 0; k < stacks.size(); k++) {
            plot.add(Kind.JOINED.of(
                    slopes.get(k).text("selection") + " stacks",
                    Colours.distinct(k),
                    stacks.get(k).stream()
                            .map(row -> Mark.at(results.binCentre(row), row.number("value"))
                                    .sized(3)
                                    .labelled("95% interval " + NumberText.interval(row, 2)))));
        }
        ReportRow verdict = results.table("etas_verdict").first();
        if (claimsTrend(verdict)) {
            double slope = verdict.number("fitted_slope");
            double intercept = results.table("etas_parameters")
                            .where("model", "p-slope")
                            .where("parameter", "p")
                            .value()
                    - slope * results.table("etas_setup").first().number("min_magnitude");
            plot.add(Kind.LINE.of(
                    "as fitted: " + NumberText.line(slope, intercept),
                    Colours.INK,
                    DoubleStream.of(own.least("magnitude"), own.most("magnitude"))
                            .mapToObj(m -> Mark.at(m, slope * m + intercept))));
        }
        return plot.add(Kind.POINTS.of(
                "ETAS",
                Colours.INK,
                own.stream()
                        .map(row ->
                                row.estimateAt(row.number("magnitude")).sized(5).labelled(EtasFigures.parents(row)))));
    }
}
