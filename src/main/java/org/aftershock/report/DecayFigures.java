package org.aftershock.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Section;
import org.aftershock.report.page.Series.Kind;

/** Figures of the stacked sequences and the laws fitted to them. */
final class DecayFigures {
    static final String LAG = "Time since the mainshock (days)";

    static final String RATE = "Aftershocks per day and mainshock";

    private final ReportData results;

    DecayFigures(ReportData results) {
        this.results = results;
    }

    Section section() {
        ReportTable alphas = results.table("scaling")
                .where("quantity", "alpha")
                .where(alpha -> !results.estimates(alpha, "K").isEmpty());
        List<Block> blocks = new ArrayList<>(List.of(
                Block.Figure.half(
                                "rates",
                                "Stacked aftershock rates",
                                "Points are observed rates and each line is the fitted law, drawn over just the range that was fitted; a steeper line is a higher p.",
                                results.table("rates").views(this::rates, "selection", "estimator", "model"))
                        .at(Block.Width.MAJOR),
                Block.Figure.half(
                                "productivity",
                                "Productivity",
                                "The amplitude K of each bin's law with its 95% interval, at the bin's centre; α is its growth per unit of magnitude, in decades.",
                                alphas.stream().map(this::productivity))
                        .at(Block.Width.MINOR),
                Block.Figure.half(
                                "scaling-functions",
                                "Scaling functions",
                                "C(s) needs no binning and no background; each line spans a scaling range, whose slope is 1 − p, and hollow points lie outside every range.",
                                results.table("scaling_coefficients")
                                        .views(this::coefficients, "selection", "estimator", "model"))
                        .at(Block.Width.FULL)));
        blocks.addAll(new LawFigures(results).blocks());
        blocks.addAll(new PosteriorFigures(results).blocks());
        return new Section("Decay", blocks);
    }

    private Plot coefficients(ReportTable rows) {
        Plot plot = new Plot(
                        rows.label("selection", "model"),
                        Axis.log("Scale s (days)"),
                        Axis.log("Coefficient C(s) (per mainshock)"))
                .orElse("No bin has a positive coefficient.");
        for (ReportTable bin : rows.groups("bin_low")) {
            String name = results.binName(bin.first());
            String colour = results.binColour(bin.first());
            bin.where(row -> row.has("scaling_range"))
                    .groups("scaling_range")
                    .forEach(range -> plot.add(Kind.LINE
                            .of(
                                    name + " range " + range.label("scaling_range"),
                                    colour,
                                    range.marks("scale_days", "fitted"))
                            .unlisted()));
            plot.add(Kind.POINTS.of(
                    name,
                    colour,
                    bin.stream()
                            .map(row -> row.mark("scale_days", "coefficient")
                                    .sized(2.4)
                                    .hollowIf(!row.has("scaling_range")))));
        }
        ResultSection.noteMissing(
                results,
                plot,
                results.table("estimates")
                        .like(rows.first(), "selection", "estimator", "model")
                        .where("parameter", "p"));
        return plot.note(
                rows.least("coefficient") <= 0
                        ? "Scales where C(s) is not positive cannot be drawn on this axis."
                        : null);
    }

    private Plot rates(ReportTable rows) {
        ReportTable exponents = results.table("estimates")
                .like(rows.first(), "selection", "estimator", "model")
                .where("parameter", "p");
        boolean oneLaw = results.table("rates")
                        .like(rows.first(), "selection", "estimator")
                        .groups("model")
                        .size()
                == 1;
        Plot plot = new Plot(
                        oneLaw ? rows.label("selection", "estimator") : rows.label("selection", "estimator", "model"),
                        Axis.log(LAG),
                        Axis.log(RATE))
                .orElse("No bin has an aftershock in the range of the fit.");
        for (ReportTable bin : rows.groups("bin_low")) {
            String name = results.binName(bin.first());
            String colour = results.binColour(bin.first());
            double p = exponents.like(bin.first(), "bin_low").value();
            plot.add(Kind.LINE
                    .of(
                            name + " fit" + (Double.isNaN(p) ? "" : ", p " + NumberText.fixed(p, 3)),
                            colour,
                            bin.marks("lag_days", "fitted_rate"))
                    .unlisted());
            plot.add(Kind.POINTS.of(
                    name,
                    colour,
                    bin.stream()
                            .map(step -> step.mark("lag_days", "rate")
                                    .sized(2.6)
                                    .labelled(NumberText.brief(step.number("aftershocks")) + " aftershocks"))));
        }
        ResultSection.noteMissing(results, plot, exponents);
        return plot;
    }

    private Plot productivity(ReportRow alpha) {
        ReportTable amplitudes = results.estimates(alpha, "K");
        Axis y = Axis.log("K (aftershocks × days^(p − 1))");
        ReportTable positive = amplitudes.where(row -> row.number("value") > 0);
        Plot plot = new Plot(
                        alpha.text("selection") + " · " + alpha.text("estimator"),
                        Axis.linear(ResultSection.MAGNITUDE),
                        positive.isEmpty()
                                ? y
                                : y.from(positive.least("value") / 4).to(positive.most("value") * 4))
                .orElse("No bin has an estimate of K.");
        ResultSection.noteMissing(results, plot, amplitudes);
        DoubleSummaryStatistics centres =
                positive.stream().mapToDouble(results::binCentre).summaryStatistics();
        double level = positive.numbers("value").map(Math::log10).average().orElse(Double.NaN);
        plot.add(Kind.DASHED.of(
                "α = " + NumberText.estimate(results.scaling(alpha, "alpha"), 2),
                Colours.INK,
                DoubleStream.of(centres.getMin(), centres.getMax())
                        .mapToObj(m ->
                                Mark.at(m, Math.pow(10, level + alpha.number("value") * (m - centres.getAverage()))))));
        return plot.add(ResultSection.points(results, "K", amplitudes))
                .note(alpha.has("note") ? (alpha.has("value") ? "α: " : "No α: ") + alpha.note() + "." : null);
    }
}
