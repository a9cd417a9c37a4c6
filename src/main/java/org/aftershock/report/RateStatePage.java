package org.aftershock.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.model.ratestate.FractalField;
import org.aftershock.model.ratestate.ParameterGrid;
import org.aftershock.model.ratestate.Predictions;
import org.aftershock.model.ratestate.Predictions.Boundary;
import org.aftershock.model.ratestate.Predictions.RelativeRate;
import org.aftershock.model.ratestate.Predictions.Swept;
import org.aftershock.model.ratestate.RateState;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Page;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Section;
import org.aftershock.report.page.Series;
import org.aftershock.report.page.Series.Kind;

/** The figures of the rate-state command, after Hainzl and Marsan's Figs. 4 to 12. */
public final class RateStatePage {
    private static final int MOST_CELLS_ACROSS = 128;

    private final Predictions predictions;
    private final ParameterGrid survey;

    private RateStatePage(Predictions predictions, ParameterGrid survey) {
        this.predictions = predictions;
        this.survey = survey;
    }

    public static Page of(RateState model, ParameterGrid survey, Predictions predictions) {
        RateStatePage page = new RateStatePage(predictions, survey);
        FractalField field = new FractalField(model, survey.fieldSize(), survey.seed());
        String subtitle = "Hainzl and Marsan's model with CV " + NumberText.brief(model.cv()) + ", Hurst exponent "
                + NumberText.brief(model.hurst())
                + ", stress drop " + NumberText.brief(model.stressDropMpa()) + " MPa, Aσ "
                + NumberText.brief(model.aSigmaMpa())
                + " MPa and afterslip share " + NumberText.brief(model.afterslipShare());
        return new Page(
                "Aftershocks from rate-and-state friction",
                subtitle,
                List.of(
                        Section.of(
                                "Predictions",
                                Block.Figure.half(
                                        "model-p",
                                        "Decay exponent against magnitude",
                                        "Larger ruptures leave rougher stress, with more strongly loaded patches, which brings p towards 1 unless afterslip unloads the fault.",
                                        Stream.of(page.byMagnitude(
                                                Axis.linear(ResultSection.EXPONENT), "p", Predictions.AtMagnitude::p))),
                                Block.Figure.half(
                                        "model-rates",
                                        "Aftershock rates",
                                        "Each curve is the mean rate on the rupture; p is the slope between the dashed lines, and under 1 the fault lies in a stress shadow.",
                                        Stream.of(page.rates(model))),
                                Block.Figure.half(
                                        "model-productivity",
                                        "Productivity",
                                        "The fitted rate at t = ta times the rupture area; the area alone would give α = 0.9.",
                                        Stream.of(page.byMagnitude(
                                                Axis.log("Productivity (background rates of one patch)"),
                                                predictions.alpha() == null
                                                        ? "productivity"
                                                        : "α = " + NumberText.fixed(predictions.alpha(), 3),
                                                row -> Math.pow(10, row.log10Productivity())))),
                                Block.Figure.half(
                                        "model-spread",
                                        "Stress heterogeneity",
                                        "The standard deviation of the stress change at the nucleation scale, which is all that sets one magnitude apart from another.",
                                        Stream.of(page.byMagnitude(
                                                Axis.linear("Spread of the stress change (MPa)"),
                                                "spread",
                                                Predictions.AtMagnitude::spreadMpa)))),
                        Section.of(
                                "Other settings",
                                Block.Figure.half(
                                        "sweeps",
                                        "One setting changed",
                                        "p against magnitude with the chosen setting swept and the others held.",
                                        new ReportTable<>(predictions.sweeps())
                                                .views(RateStatePage::sweep, Swept::key)),
                                Block.Figure.half(
                                        "phase-diagram",
                                        "Phase diagram",
                                        "Above its curve, stress is so rough that p rises by less than "
                                                + NumberText.brief(survey.phaseRise()) + " from magnitude 3 to 7.",
                                        Stream.of(page.phaseDiagram()))),
                        Section.of(
                                "A fractal rupture",
                                Block.Figure.half(
                                        "field",
                                        "Stress drop and slip",
                                        "One random rupture seen at finer and finer scales ℓ; patches of negative stress drop, in brown, are loaded and start aftershocks.",
                                        page.fields(field)),
                                Block.Figure.half(
                                        "roughness",
                                        "Roughness against scale",
                                        "The spread of that rupture's stress drop follows eq. 5, which approaches (L/ℓ)^(1 − H).",
                                        Stream.of(page.roughness())))));
    }

    private String colour(double magnitude) {
        List<Double> sorted = survey.magnitudes().stream().distinct().sorted().toList();
        return Colours.ordered(sorted.indexOf(magnitude), sorted.size());
    }

    private Plot byMagnitude(Axis y, String name, ToDoubleFunction<Predictions.AtMagnitude> value) {
        Series series = Kind.JOINED.of(
                name,
                Colours.INK,
                predictions.magnitudes().stream()
                        .sorted(Comparator.comparingDouble(Predictions.AtMagnitude::magnitude))
                        .map(row -> Mark.at(row.magnitude(), value.applyAsDouble(row))
                                .coloured(colour(row.magnitude()))
                                .sized(5)));
        return new Plot(Axis.linear(ResultSection.MAGNITUDE), y)
                .add(y.scale() == Axis.Scale.LOG ? series : series.unlisted());
    }

    private Plot rates(RateState model) {
        Plot plot = new Plot(Axis.log("Time since the mainshock (t/ta)"), Axis.log("Rate over the background rate"))
                .add(Series.upright("start of the fit", Colours.GREY, model.fitStart())
                        .unlisted())
                .add(Series.upright("end of the fit", Colours.GREY, model.fitEnd())
                        .unlisted());
        for (ReportTable<RelativeRate> curve : new ReportTable<>(predictions.rates()).groups(RelativeRate::magnitude)) {
            double magnitude = curve.first().magnitude();
            plot.add(Kind.LINE.of(
                    "M " + NumberText.magnitude(magnitude),
                    colour(magnitude),
                    curve.marks(RelativeRate::time, rate -> Math.pow(10, rate.log10Rate()))));
        }
        return plot;
    }

    private static Plot sweep(ReportTable<Swept> rows) {
        Plot plot =
                new Plot(rows.first().key(), Axis.linear(ResultSection.MAGNITUDE), Axis.linear(ResultSection.EXPONENT));

        for (ReportTable<Swept> curve : rows.groups(Swept::value)) {
            plot.compare(
                    curve.first().key() + " " + NumberText.brief(curve.first().value()),
                    curve.sortedBy(Swept::magnitude).marks(Swept::magnitude, Swept::p));
        }
        return plot;
    }

    private Plot phaseDiagram() {
        Plot plot = new Plot(Axis.log("Mean stress drop (MPa)"), Axis.log("Stress heterogeneity CV"))
                .orElse("At no CV does p rise by so much.");

        for (ReportTable<Boundary> curve : new ReportTable<>(predictions.phaseDiagram()).groups(Boundary::hurst)) {
            plot.compare(
                    "H " + NumberText.brief(curve.first().hurst()), curve.marks(Boundary::stressDropMpa, Boundary::cv));
        }
        return plot;
    }

    private Stream<Plot> fields(FractalField field) {
        int finest =
                predictions.roughness().get(predictions.roughness().size() - 1).scaleRatio();
        double limit = Arrays.stream(field.stressDropMpa(finest))
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElseThrow();
        return Stream.concat(
                IntStream.of(finest, finest / 4, finest / 16)
                        .mapToObj(ratio -> field(
                                "stress drop, L/ℓ = " + ratio, "stress drop (MPa)", field.stressDropMpa(ratio), limit)),
                Stream.of(field("slip", "slip about its mean (σ)", field.slip(), 3)));
    }

    private static Plot field(String label, String name, double[][] grid, double limit) {
        int across = Math.min(MOST_CELLS_ACROSS, grid.length);
        int stride = grid.length / across;
        double side = 1.0 / across;
        return new Plot(label, Axis.linear("Along strike (x/L)"), Axis.linear("Down dip (y/L)"))
                .aspect(1)
                .add(Series.cells(
                        name,
                        Series.Ramp.SIGNED,
                        limit,
                        IntStream.range(0, across * across).mapToObj(i -> {
                            int x = i / across;
                            int y = i % across;
                            return Series.cell(
                                    x * side,
                                    y * side,
                                    (x + 1) * side,
                                    (y + 1) * side,
                                    Math.rint(1000 * grid[x * stride][y * stride]) / 1000);
                        })));
    }

    private Plot roughness() {
        ReportTable<Predictions.Roughness> scales = new ReportTable<>(predictions.roughness());
        Stream<Mark> expected = scales.map(row -> Mark.at(row.scaleRatio(), row.expectedSpreadMpa()));
        Stream<Mark> drawn = scales.map(row -> Mark.at(row.scaleRatio(), row.spreadMpa())
                .labelled(NumberText.fixed(100 * row.loadedShare(), 1) + "% loaded"));
        return new Plot(Axis.log("Rupture length over scale, L/ℓ"), Axis.log("Spread of the stress drop (MPa)"))
                .orElse("With CV 0 the stress is even.")
                .add(Kind.LINE.of("eq. 5", Colours.INK, expected))
                .add(Kind.POINTS.of("this rupture", Colours.RED, drawn));
    }
}
