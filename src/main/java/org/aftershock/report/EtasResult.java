package org.aftershock.report;

import static org.aftershock.contract.TableValues.orNaN;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.aftershock.contract.Estimated;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.table.Scaling;
import org.aftershock.etas.table.EtasParameterRow;
import org.aftershock.etas.table.EtasSetupRow;
import org.aftershock.etas.table.EtasVerdictRow;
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
    private final ReportTable<EtasParameterRow> bins;

    EtasResult(ReportData results) {
        this.results = results;
        bins = results.rows(EtasParameterRow.class).where(row -> row.binLow() != null);
    }

    Stream<Block.Entry> verdict() {
        return results.rows(EtasVerdictRow.class).map(row -> {
            String text = NumberText.withMinusSigns(row.text());
            List<String> paragraphs = isUncorrected(row) ? List.of(UNCORRECTED, text) : List.of(text);
            return new Block.Entry("Does the decay depend on magnitude?", headline(row), paragraphs);
        });
    }

    private static String headline(EtasVerdictRow verdict) {
        Double slope = verdict.slope();
        if (slope == null || isUncorrected(verdict)) {
            return "No answer";
        }
        return claimsTrend(verdict)
                ? (slope > 0 ? "p rises by " : "p falls by ") + NumberText.fixed(Math.abs(slope), 2) + " per magnitude"
                : "Not established, nor ruled out";
    }

    /** An earlier release judged the fitted slope itself. */
    private static boolean isUncorrected(EtasVerdictRow verdict) {
        return verdict.slope() != null && verdict.singlePSlope() == null;
    }

    private static boolean claimsTrend(EtasVerdictRow verdict) {
        return verdict.claimsTrend() && !isUncorrected(verdict);
    }

    /** What the caption of the first figure says of ETAS. */
    String caption() {
        return " ETAS gives the p of direct aftershocks, with no selection. A rough catalog tilts its points even if p is one value"
                + (bins.stream().anyMatch(row -> row.singlePLow() != null)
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
                bins.map(row -> List.of(
                        EtasFigures.parents(row),
                        NumberText.fixed(row.value(), 3),
                        NumberText.interval(row, 3),
                        NumberText.range(row.singlePLow(), row.singlePHigh(), p -> NumberText.fixed(p, 3)),
                        EtasParameterRow.withoutCaution(row.note()))));
    }

    private Plot exponents(ReportTable<EtasParameterRow> own) {
        List<Scaling> slopes = results.leadingSlopes();
        List<ReportTable<Estimate>> stacks = slopes.stream()
                .map(slope -> results.estimates(slope, "p").where(ResultSection::isResampled))
                .toList();
        Plot plot = new Plot(
                slopes.isEmpty() ? "" : "ETAS beside the stacks",
                Axis.linear(ResultSection.MAGNITUDE),
                ResultSection.exponentAxis(ReportTable.<Estimated>of(
                        Stream.concat(own.stream(), stacks.stream().flatMap(ReportTable::stream)))));
        plot.add(Kind.BAND.of("a single p would give", Colours.GREY, own.map(EtasResult::singleP)));
        for (int k = 0; k < stacks.size(); k++) {
            plot.compare(
                    slopes.get(k).selection() + " stacks",
                    stacks.get(k)
                            .map(row -> Mark.at(results.binCentre(row), row.value())
                                    .sized(3)
                                    .labelled("95% interval " + NumberText.interval(row, 2))));
        }
        EtasVerdictRow verdict = results.rows(EtasVerdictRow.class).first();
        if (claimsTrend(verdict)) {
            double slope = orNaN(verdict.fittedSlope());
            double intercept = results.rows(EtasParameterRow.class)
                            .where(EtasParameterRow::model, "p-slope")
                            .where(EtasParameterRow::parameter, "p")
                            .first(EtasParameterRow::value)
                    - slope * results.rows(EtasSetupRow.class).first().minMagnitude();
            plot.add(Kind.LINE.of(
                    "as fitted: " + NumberText.line(slope, intercept),
                    Colours.INK,
                    DoubleStream.of(own.least(EtasParameterRow::magnitude), own.most(EtasParameterRow::magnitude))
                            .mapToObj(m -> Mark.at(m, slope * m + intercept))));
        }
        return plot.add(Kind.POINTS.of(
                "ETAS",
                Colours.INK,
                own.map(row -> Mark.estimate(row, row.magnitude()).sized(5).labelled(EtasFigures.parents(row)))));
    }

    private static Mark singleP(EtasParameterRow bin) {
        double middle = (orNaN(bin.singlePLow()) + orNaN(bin.singlePHigh())) / 2;
        return Mark.at(bin.magnitude(), middle).within(bin.singlePLow(), bin.singlePHigh());
    }
}
