package org.aftershock.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.aftershock.catalog.BWindow;
import org.aftershock.catalog.Vicinity;
import org.aftershock.contract.Prose;
import org.aftershock.estimate.sequence.Residuals;
import org.aftershock.estimate.sequence.SequenceFit;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.temporal.TemporalEtas;
import org.aftershock.numeric.Measured;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Page;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Section;
import org.aftershock.report.page.Series;
import org.aftershock.report.page.Series.Kind;

/**
 * The figures of the fit command, for one aftershock sequence.
 *
 * @param choices sentences on how the aftershocks were chosen
 */
public record SequencePage(
        String source,
        SequenceFit fit,
        Optional<TemporalEtas> etas,
        List<BWindow.Lagged> windows,
        List<String> choices,
        List<String> warnings) {
    /** The page of a sequence that was cut out of a catalog, and fitted from the given magnitude up. */
    public Page of(Vicinity vicinity, double minMagnitude) {
        return page(new VicinityFigures(vicinity).section(fit, minMagnitude).blocks());
    }

    /** The page of a file that holds one sequence. */
    public Page ofLags() {
        return page(List.of());
    }

    private Page page(List<Block> figures) {
        List<Block> sequence = new ArrayList<>(List.of(
                TextBlocks.plain(
                        null, Stream.concat(etasInWords(), choices.stream()).toList()),
                TextBlocks.warnings(warnings)));
        sequence.addAll(figures);
        sequence.add(BWindowFigures.ofSequence(windows));
        ReportData results = ReportData.of(fit.rows());
        String subtitle = NumberText.count(fit.count()) + " aftershocks from "
                + NumberText.brief(fit.window().startDays()) + " to "
                + NumberText.brief(fit.window().endDays()) + " days, in " + NumberText.fileName(source);
        List<Block> laws = new ArrayList<>(new LawFigures(results).blocks());
        laws.add(Block.Listing.table(
                "Parameters, with times in days",
                false,
                List.of("<Law", "<Parameter", "Value", "95% interval", "<Note"),
                results.rows(Estimate.class).where(Estimate::estimator, SequenceFit.LAWS).stream()
                        .map(SequencePage::cells)));
        List<Block> posterior = new ArrayList<>(new PosteriorFigures(results).blocks());
        posterior.add(Block.Listing.table(
                "Medians and intervals",
                fit.residuals().isEmpty(),
                List.of("<Window", "<Parameter", "Value", "95% interval", "<Note"),
                results.rows(Estimate.class).where(Estimate::estimator, SequenceFit.POSTERIOR).stream()
                        .map(SequencePage::cells)));
        return new Page(
                "The decay of one sequence",
                subtitle,
                List.of(
                        new Section("Sequence", sequence),
                        new Section("Laws", laws),
                        new Section("Posterior", posterior),
                        Section.of(
                                "Goodness of fit",
                                Block.Figure.half(
                                        "residuals",
                                        "Residuals of the Omori-Utsu law",
                                        "The count less the number that the law expects by then (Ogata's transformed time); a step up is a burst, and a long swing a wrong shape.",
                                        fit.residuals().stream().map(SequencePage::residuals)))));
    }

    private Stream<String> etasInWords() {
        return etas.stream()
                .map(found -> found.parameters().getOrDefault("p", Measured.NONE))
                .filter(p -> !Double.isNaN(p.stdError()))
                .map(p -> Prose.format(
                        "ETAS, in which every aftershock has aftershocks of its own, has p = %.2f ± %.2f.",
                        p.value(), p.stdError()));
    }

    private static List<String> cells(Estimate estimate) {
        return List.of(
                estimate.model(),
                estimate.parameter(),
                NumberText.brief(estimate.value()),
                NumberText.range(estimate.low(), estimate.high(), NumberText::brief),
                Objects.toString(estimate.note(), ""));
    }

    private static Plot residuals(Residuals residuals) {
        return new Plot(
                        Axis.linear("Transformed time (expected aftershocks)"),
                        Axis.linear("Observed less expected (aftershocks)"))
                .add(Series.level("the law", Colours.GREY, 0.0))
                .add(Kind.LINE.of(
                        "the sequence",
                        Colours.BLUE,
                        residuals.points().stream()
                                .map(point -> Mark.at(
                                                point.transformedTime(),
                                                (double) point.number() - point.transformedTime())
                                        .labelled("at " + NumberText.brief(point.lagDays()) + " days"))))
                .note("Against " + Residuals.SIMULATIONS + " simulated sequences, the p-value is "
                        + NumberText.fixed(residuals.times().pValue(), 3) + " for the shape of the decay, and "
                        + NumberText.fixed(residuals.gaps().pValue(), 3) + " for the gaps between aftershocks.");
    }
}
