package org.aftershock.report;

import static org.aftershock.contract.TableValues.orNaN;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.aftershock.contract.OfEstimator;
import org.aftershock.estimate.scales.Coefficient;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.table.Rate;
import org.aftershock.estimate.table.Scaling;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Section;
import org.aftershock.report.page.Series.Kind;

/** Figures of the stacked sequences and the laws fitted to them. */
record DecayFigures(ReportData results) {
    static final String LAG = "Time since the mainshock (days)";

    static final String AMPLITUDE = "K (aftershocks × days^(p − 1))";
    static final String RATE = "Aftershocks per day and mainshock";

    Section section() {
        ReportTable<Scaling> alphas = results.scaling("alpha")
                .where(alpha -> !results.estimates(alpha, "K").isEmpty());
        List<Block> blocks = new ArrayList<>(List.of(
                Block.Figure.half(
                                "rates",
                                "Stacked aftershock rates",
                                "Points are observed rates and each line is the fitted law, drawn over just the range that was fitted; a steeper line is a higher p.",
                                results.rows(Rate.class).views(this::rates, ReportData::viewOf, Rate::model))
                        .at(Block.Width.MAJOR),
                Block.Figure.half(
                                "productivity",
                                "Productivity",
                                "The amplitude K of each bin's law with its 95% interval, at the bin's centre; α is its growth per unit of magnitude, in decades.",
                                alphas.map(this::productivity))
                        .at(Block.Width.MINOR),
                Block.Figure.half(
                                "scaling-functions",
                                "Scaling functions",
                                "C(s) needs no binning and no background; each line spans a scaling range, whose slope is 1 − p, and hollow points lie outside every range.",
                                results.rows(Coefficient.class)
                                        .views(this::coefficients, ReportData::viewOf, Coefficient::model))
                        .at(Block.Width.FULL)));
        blocks.addAll(new LawFigures(results).blocks());
        blocks.addAll(new PosteriorFigures(results).blocks());
        return new Section("Decay", blocks);
    }

    private ReportTable<Estimate> exponents(OfEstimator of, String model) {
        return results.rows(Estimate.class, of).where(Estimate::model, model).where(Estimate::parameter, "p");
    }

    private Plot coefficients(ReportTable<Coefficient> rows) {
        Plot plot = new Plot(
                        rows.first().selection() + " · " + rows.first().model(),
                        Axis.log("Scale s (days)"),
                        Axis.log("Coefficient C(s) (per mainshock)"))
                .orElse("No bin has a positive coefficient.");
        for (ReportTable<Coefficient> bin : rows.groups(Coefficient::binLow)) {
            String name = results.binName(bin.first());
            String colour = results.binColour(bin.first());
            for (ReportTable<Coefficient> range :
                    bin.where(row -> row.scalingRange() != null).groups(Coefficient::scalingRange)) {
                Stream<Mark> line = range.marks(Coefficient::scaleDays, Coefficient::fitted);
                plot.add(Kind.LINE
                        .of(name + " range " + range.first().scalingRange(), colour, line)
                        .unlisted());
            }
            Stream<Mark> points = bin.map(row ->
                    Mark.at(row.scaleDays(), row.coefficient()).sized(2.4).hollowIf(row.scalingRange() == null));
            plot.add(Kind.POINTS.of(name, colour, points));
        }
        ResultSection.noteMissing(
                results, plot, exponents(rows.first(), rows.first().model()));
        return plot.note(
                rows.least(Coefficient::coefficient) <= 0
                        ? "Scales where C(s) is not positive cannot be drawn on this axis."
                        : null);
    }

    private Plot rates(ReportTable<Rate> rows) {
        ReportTable<Estimate> exponents = exponents(rows.first(), rows.first().model());
        boolean oneLaw =
                results.rows(Rate.class, rows.first()).groups(Rate::model).size() == 1;
        String label = ReportData.viewOf(rows.first())
                + (oneLaw ? "" : " · " + rows.first().model());
        Plot plot = new Plot(label, Axis.log(LAG), Axis.log(RATE))
                .orElse("No bin has an aftershock in the range of the fit.");
        for (ReportTable<Rate> bin : rows.groups(Rate::binLow)) {
            String name = results.binName(bin.first());
            String colour = results.binColour(bin.first());
            double p = exponents.where(bin.first()::sameBin).first(Estimate::value);
            String fit = name + " fit" + (Double.isNaN(p) ? "" : ", p " + NumberText.fixed(p, 3));
            plot.add(Kind.LINE
                    .of(fit, colour, bin.marks(Rate::lagDays, Rate::fittedRate))
                    .unlisted());
            Stream<Mark> points = bin.map(step -> Mark.at(step.lagDays(), step.rate())
                    .sized(2.6)
                    .labelled(NumberText.brief(step.aftershocks()) + " aftershocks"));
            plot.add(Kind.POINTS.of(name, colour, points));
        }
        ResultSection.noteMissing(results, plot, exponents);
        return plot;
    }

    private Plot productivity(Scaling alpha) {
        ReportTable<Estimate> amplitudes = results.estimates(alpha, "K");
        ReportTable<Estimate> positive = amplitudes.where(row -> orNaN(row.value()) > 0);
        Plot plot = new Plot(
                        ReportData.viewOf(alpha),
                        Axis.linear(ResultSection.MAGNITUDE),
                        positive.logAxis(AMPLITUDE, Estimate::value))
                .orElse("No bin has an estimate of K.");
        ResultSection.noteMissing(results, plot, amplitudes);
        DoubleSummaryStatistics centres =
                positive.stream().mapToDouble(results::binCentre).summaryStatistics();
        double level =
                positive.numbers(Estimate::value).map(Math::log10).average().orElse(Double.NaN);
        plot.add(Kind.DASHED.of(
                "α = " + NumberText.estimate(results.scaling(alpha, "alpha"), 2),
                Colours.INK,
                DoubleStream.of(centres.getMin(), centres.getMax())
                        .mapToObj(m ->
                                Mark.at(m, Math.pow(10, level + orNaN(alpha.value()) * (m - centres.getAverage()))))));
        return plot.add(ResultSection.points(results, "K", amplitudes))
                .note(alpha.note() != null ? (alpha.value() != null ? "α: " : "No α: ") + alpha.note() + "." : null);
    }
}
