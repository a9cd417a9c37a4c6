package org.aftershock.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.table.Scaling;
import org.aftershock.estimate.table.Sensitivity;
import org.aftershock.estimate.verdict.Surrogate;
import org.aftershock.model.ratestate.RateStateRow;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Section;
import org.aftershock.report.page.Series;
import org.aftershock.report.page.Series.Kind;

/**
 * Figures that test the slope of p against magnitude: under other analysis choices, against surrogate catalogs, and
 * against the rate-state model.
 */
record RobustnessFigures(ReportData results) {
    private static final String SLOPE = "Slope of p(M) (per unit of magnitude)";

    Section section() {
        return Section.of(
                "Trust",
                Block.Figure.half(
                        "sensitivity",
                        "The slope under other choices",
                        "Each row measures the slope again with one choice changed; a trend to rely on keeps its side of zero in all of them.",
                        results.rows(Sensitivity.class).views(this::sensitivity, Sensitivity::selection)),
                Block.Figure.half(
                        "surrogates",
                        "The slope against catalogs with one p",
                        "The curve ranks the slopes of simulated ETAS catalogs that have no trend; the catalog's own, on the same well-filled bins, must lie beyond them, and the test holds against that null only.",
                        results.scaling("null_p_value").map(this::surrogates)),
                Block.Figure.half(
                        "rate-state",
                        "Rate-and-state friction",
                        "The curve is Hainzl and Marsan's model with its stress heterogeneity CV fitted to the filled points, and the band spans CV's 95% interval.",
                        results.rows(RateStateRow.class).views(this::rateState, RateStateRow::selection)));
    }

    private Plot sensitivity(ReportTable<Sensitivity> choices) {
        List<String> names =
                choices.sortedBy(Sensitivity::startDays).groups(Sensitivity::change, Sensitivity::startDays).stream()
                        .map(ReportTable::first)
                        .sorted(Comparator.comparing(Sensitivity::change))
                        .map(RobustnessFigures::choice)
                        .toList();
        Plot plot = new Plot(choices.first().selection(), Axis.linear(SLOPE), Axis.rows(names))
                .orElse("No choice gives a slope: " + choices.first().note() + ".")
                .add(Series.upright("no trend", Colours.GREY, 0.0));
        List<ReportTable<Sensitivity>> estimators = choices.groups(Sensitivity::estimator);
        for (int i = 0; i < estimators.size(); i++) {
            double radius = Math.max(2.5, 7 - 1.5 * i);
            ReportTable<Sensitivity> own = estimators.get(i);
            Stream<Mark> marks = own.map(row -> Mark.at(row.slope(), names.indexOf(choice(row)))
                    .sized(radius)
                    .labelled(NumberText.count(row.bins()) + " bins"));
            plot.add(Kind.POINTS.of(own.first().estimator(), Colours.distinct(i), marks));
        }
        ReportTable<Sensitivity> failed = choices.where(row -> row.slope() == null);
        return plot.note(
                failed.isEmpty() || failed.equals(choices)
                        ? null
                        : failed.rows().size() + " of " + choices.rows().size() + " choices give no slope: "
                                + failed.first().note() + ".");
    }

    private static String choice(Sensitivity row) {
        return switch (row.change()) {
            case "none" -> "as in the job";
            case "start" -> "start at " + NumberText.brief(row.startDays()) + " d";
            default -> row.change().replace('-', ' ');
        };
    }

    private Plot surrogates(Scaling test) {
        ReportTable<Surrogate> known = results.rows(Surrogate.class, test)
                .where(row -> row.slope() != null)
                .sortedBy(Surrogate::slope);
        List<Surrogate> ranked = known.rows();
        double observed = known.most(Surrogate::observedSlope);
        Stream<Mark> ranks = IntStream.range(0, ranked.size())
                .mapToObj(i -> Mark.at(ranked.get(i).slope(), 100.0 * (i + 1) / ranked.size())
                        .labelled("surrogate " + ranked.get(i).surrogate()));
        String own = "catalog: " + NumberText.fixed(observed, 3) + ", p-value " + NumberText.fixed(test.value(), 3);
        Axis share = Axis.linear("Share of surrogates at or below (%)").from(0).to(104);
        return new Plot(ReportData.viewOf(test), Axis.linear(SLOPE), share)
                .orElse("No null test was possible.")
                .add(Kind.JOINED.of(ranked.size() + " surrogates", Colours.BLUE, ranks))
                .add(Series.upright(own, Colours.RED, observed))
                .note(test.note() != null ? NumberText.sentence(test.note()) : null);
    }

    private Plot rateState(ReportTable<RateStateRow> rows) {
        ReportTable<RateStateRow> cv = rows.where(RateStateRow::quantity, "cv");
        ReportTable<RateStateRow> curve = rows.where(RateStateRow::quantity, "p");
        ReportTable<Estimate> exponents = results.leadingSlope(rows.first())
                .map(slope -> results.estimates(slope, "p"))
                .orElse(new ReportTable<>(List.of()));
        return ResultSection.measured(results, rows.first().selection(), exponents)
                .add(Kind.BAND
                        .of("95% band", Colours.RED, curve.map(row -> Mark.estimate(row, row.magnitude())))
                        .unlisted())
                .add(Kind.LINE.of(
                        "model, CV " + NumberText.estimate(cv, 2),
                        Colours.RED,
                        curve.marks(RateStateRow::magnitude, RateStateRow::value)))
                .add(ResultSection.points(results, "measured p", exponents).unlisted())
                .note(cv.any().map(RateStateRow::note).map(NumberText::sentence).orElse(null));
    }
}
