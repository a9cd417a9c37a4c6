package org.aftershock.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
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
final class RobustnessFigures {
    private static final String SLOPE = "Slope of p(M) (per unit of magnitude)";

    private final ReportData results;

    RobustnessFigures(ReportData results) {
        this.results = results;
    }

    Section section() {
        return Section.of(
                "Trust",
                Block.Figure.half(
                        "sensitivity",
                        "The slope under other choices",
                        "Each row measures the slope again with one choice changed; a trend to rely on keeps its side of zero in all of them.",
                        results.table("sensitivity").views(this::sensitivity, "selection")),
                Block.Figure.half(
                        "surrogates",
                        "The slope against catalogs with one p",
                        "The curve ranks the slopes of simulated ETAS catalogs that have no trend; the catalog's own, on the same well-filled bins, must lie beyond them, and the test holds against that null only.",
                        results.table("scaling").where("quantity", "null_p_value").stream()
                                .map(this::surrogates)),
                Block.Figure.half(
                        "rate-state",
                        "Rate-and-state friction",
                        "The curve is Hainzl and Marsan's model with its stress heterogeneity CV fitted to the filled points, and the band spans CV's 95% interval.",
                        results.table("rate_state").views(this::rateState, "selection")));
    }

    private Plot sensitivity(ReportTable choices) {
        List<ReportTable> rows = choices.groups("change", "start_days").stream()
                .sorted(Comparator.comparing((ReportTable same) -> same.first().text("change"))
                        .thenComparingDouble(same -> same.first().number("start_days")))
                .toList();
        List<String> names = rows.stream().map(same -> choice(same.first())).toList();
        Plot plot = new Plot(choices.label("selection"), Axis.linear(SLOPE), Axis.rows(names))
                .orElse("No choice gives a slope: " + choices.first().note() + ".")
                .add(Series.upright("no trend", Colours.GREY, 0.0));
        List<ReportTable> estimators = choices.groups("estimator");
        for (int i = 0; i < estimators.size(); i++) {
            double radius = Math.max(2.5, 7 - 1.5 * i);
            plot.add(Kind.POINTS.of(
                    estimators.get(i).label("estimator"),
                    Colours.distinct(i),
                    estimators.get(i).stream()
                            .map(row -> Mark.at(row.number("slope"), names.indexOf(choice(row)))
                                    .sized(radius)
                                    .labelled(NumberText.count(row.number("bins")) + " bins"))));
        }
        ReportTable failed = choices.where(row -> !row.has("slope"));
        return plot.note(
                failed.isEmpty() || failed.equals(choices)
                        ? null
                        : failed.rows().size() + " of " + choices.rows().size() + " choices give no slope: "
                                + failed.first().note() + ".");
    }

    private static String choice(ReportRow row) {
        return switch (row.text("change")) {
            case "none" -> "as in the job";
            case "start" -> "start at " + NumberText.brief(row.number("start_days")) + " d";
            default -> row.text("change").replace('-', ' ');
        };
    }

    private Plot surrogates(ReportRow test) {
        ReportTable known = results.table("surrogates")
                .like(test, "selection", "estimator")
                .where(row -> row.has("slope"))
                .sortedBy("slope");
        List<ReportRow> ranked = known.rows();
        double observed = known.most("observed_slope");
        return new Plot(
                        test.text("selection") + " · " + test.text("estimator"),
                        Axis.linear(SLOPE),
                        Axis.linear("Share of surrogates at or below (%)")
                                .from(0)
                                .to(104))
                .orElse("No null test was possible.")
                .add(Kind.JOINED.of(
                        ranked.size() + " surrogates",
                        Colours.BLUE,
                        IntStream.range(0, ranked.size())
                                .mapToObj(i -> Mark.at(ranked.get(i).number("slope"), 100.0 * (i + 1) / ranked.size())
                                        .labelled("surrogate " + ranked.get(i).text("surrogate")))))
                .add(Series.upright(
                        "catalog: " + NumberText.fixed(observed, 3) + ", p-value "
                                + NumberText.fixed(test.number("value"), 3),
                        Colours.RED,
                        observed))
                .note(test.has("note") ? NumberText.sentence(test.text("note")) : null);
    }

    private Plot rateState(ReportTable rows) {
        ReportTable cv = rows.where("quantity", "cv");
        ReportTable curve = rows.where("quantity", "p");
        ReportTable exponents = new ReportTable(results.leadingSlopes())
                .like(rows.first(), "selection")
                .any()
                .map(slope -> results.estimates(slope, "p"))
                .orElse(new ReportTable(List.of()));
        return ResultSection.measured(results, rows.label("selection"), exponents)
                .add(Kind.BAND
                        .of("95% band", Colours.RED, curve.stream().map(row -> row.estimateAt(row.number("magnitude"))))
                        .unlisted())
                .add(Kind.LINE.of(
                        "model, CV " + NumberText.estimate(cv, 2), Colours.RED, curve.marks("magnitude", "value")))
                .add(ResultSection.points(results, "measured p", exponents).unlisted())
                .note(cv.any().map(ReportRow::note).map(NumberText::sentence).orElse(null));
    }
}
