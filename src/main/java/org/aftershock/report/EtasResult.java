package org.aftershock.report;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.aftershock.estimate.sample.Mainshocks;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Series.Kind;

/** What the top of the page shows of the ETAS fit: its verdict, and its p by bin beside that of the stacks. */
final class EtasResult {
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
                        !row.has("slope")
                                ? "No answer"
                                : row.text("claims_trend").equals("true")
                                        ? (row.number("slope") > 0 ? "p rises by " : "p falls by ")
                                                + NumberText.fixed(Math.abs(row.number("slope")), 2) + " per magnitude"
                                        : "No trend is shown",
                        List.of(NumberText.withMinusSigns(row.text("text")))));
    }

    Stream<Plot> plot() {
        return bins.views(this::exponents);
    }

    Block table() {
        return Block.Listing.table(
                "p by the parent's magnitude, from ETAS",
                true,
                List.of("Parents", "p", "95% interval", "<Note"),
                bins.stream()
                        .map(row -> List.of(
                                EtasFigures.parents(row),
                                NumberText.fixed(row.number("value"), 3),
                                NumberText.interval(row, 3),
                                row.text("note"))));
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
        if (verdict.text("claims_trend").equals("true")) {
            double slope = verdict.number("slope");
            double intercept = results.table("etas_parameters")
                            .where("model", "p-slope")
                            .where("parameter", "p")
                            .value()
                    - slope * results.table("etas_setup").first().number("min_magnitude");
            plot.add(Kind.LINE.of(
                    NumberText.line(slope, intercept),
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
