package org.aftershock.report;

import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.aftershock.etas.table.EtasCountRow;
import org.aftershock.etas.table.EtasEarlyRow;
import org.aftershock.etas.table.EtasKernelRow;
import org.aftershock.etas.table.EtasParameterRow;
import org.aftershock.etas.table.EtasScoreRow;
import org.aftershock.etas.table.EtasSensitivityRow;
import org.aftershock.etas.table.EtasSetupRow;
import org.aftershock.etas.table.EtasSymptomRow;
import org.aftershock.report.ReportTable.Numeric;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Section;
import org.aftershock.report.page.Series.Kind;
import org.jspecify.annotations.Nullable;

/** The ETAS fit: its parameters, its background, and how well it describes the catalog. */
record EtasFigures(ReportData results) {

    Section section() {
        ReportTable<EtasCountRow> counts = results.rows(EtasCountRow.class);
        ReportTable<EtasKernelRow> kernels = results.rows(EtasKernelRow.class);
        return Section.of(
                "ETAS",
                Block.Figure.half(
                        "etas-time",
                        "Direct aftershocks against time",
                        "Lines are the fitted rate after one parent, with one p for all. Points are the data, with each event shared among its possible parents.",
                        kernels.where(EtasKernelRow::kernel, "time")
                                .views(rows ->
                                        kernel(rows, "Time since the parent (days)", "Rate per parent (1/day)"))),
                Block.Figure.half(
                        "etas-distance",
                        "Direct aftershocks against distance",
                        "Lines are the fitted density, and points the data. They part at the size of the region, beyond which the catalog holds no events.",
                        kernels.where(EtasKernelRow::kernel, "distance")
                                .views(rows -> kernel(rows, "Distance from the parent (km)", "Density (1/km²)"))),
                Block.Figure.half(
                        "etas-counts",
                        "Cumulative count against the model",
                        "The events that were fitted, and the number that the model expects given all earlier ones.",
                        counts.views(EtasFigures::counts)),
                Block.Figure.half(
                        "etas-residuals",
                        "Residuals in transformed time",
                        "The count less the expected count. A true model would stay within the band 95 times in 100; a rise is more events than expected.",
                        counts.views(EtasFigures::residuals)),
                EpicentreMap.background(results),
                Block.Figure.half(
                        "etas-early",
                        "Magnitudes just after large events",
                        "Further right, an event follows a larger one sooner. Where the mean magnitude rises, the catalog misses small events, and the fit leaves that time out.",
                        results.rows(EtasEarlyRow.class).views(this::earlyMagnitudes)),
                Block.Listing.table(
                        "Parameters, in days and km",
                        false,
                        List.of("<Model", "<Parameter", "<Parents", "Value", "95% interval", "<Note"),
                        results.rows(EtasParameterRow.class).map(EtasFigures::parameter)),
                Block.Listing.table(
                        "The fitted slope of p under other choices",
                        false,
                        List.of("<Choice", "Slope", "Likelihood error", "<Note"),
                        results.rows(EtasSensitivityRow.class)
                                .map(row -> List.of(
                                        row.choice(),
                                        NumberText.fixed(row.slope(), 3),
                                        NumberText.fixed(row.stdError(), 3),
                                        Objects.toString(row.note(), "")))),
                Block.Listing.table(
                        "Symptoms, from which the slope that a single p would give is taken",
                        false,
                        List.of("<Symptom", "Value", "Calibrated from", "to"),
                        results.rows(EtasSymptomRow.class)
                                .map(row -> List.of(
                                        row.meaning(),
                                        figure(row.value()),
                                        figure(row.calibratedLow()),
                                        figure(row.calibratedHigh())))),
                Block.Listing.table(
                        "Log-likelihood per event; higher is better",
                        false,
                        List.of("<Model", "<Window", "Events", "Total", "Temporal", "Spatial"),
                        results.rows(EtasScoreRow.class)
                                .map(row -> List.of(
                                        row.model(),
                                        row.window(),
                                        NumberText.count(row.events()),
                                        NumberText.fixed(row.total(), 3),
                                        NumberText.fixed(row.temporal(), 3),
                                        NumberText.fixed(row.spatial(), 3)))));
    }

    /** The parents of a row of p by bin; empty for any other row. */
    static String parents(EtasParameterRow row) {
        return row.binLow() == null ? "" : NumberText.bin(row.binLow(), row.binHigh());
    }

    private static String figure(@Nullable Double value) {
        return value != null && Math.abs(value) >= 1000 ? NumberText.count(value) : NumberText.brief(value);
    }

    private static List<String> parameter(EtasParameterRow row) {
        return List.of(
                row.model(),
                row.parameter(),
                parents(row),
                figure(row.value()),
                row.low() != null
                        ? figure(row.low()) + " to " + (row.high() != null ? figure(row.high()) : "∞")
                        : NumberText.NONE,
                Objects.toString(row.note(), ""));
    }

    private static Plot kernel(ReportTable<EtasKernelRow> all, String x, String y) {
        Plot plot = new Plot(Axis.log(x), Axis.log(y));
        Numeric<EtasKernelRow> centre = row -> Math.sqrt(row.low() * row.high());
        List<ReportTable<EtasKernelRow>> units = all.where(row -> row.low() > 0).groups(EtasKernelRow::magnitudeLow);
        for (int k = 0; k < units.size(); k++) {
            double low = units.get(k).first().magnitudeLow();
            String name = NumberText.bin(low, low + 1);
            String colour = Colours.ordered(k, units.size());
            ReportTable<EtasKernelRow> seen = units.get(k).where(row -> row.aftershocks() >= 1);
            Stream<Mark> points = seen.map(row -> Mark.at(centre.of(row), row.observed())
                    .sized(2.6)
                    .labelled(NumberText.brief(row.aftershocks()) + " aftershocks"));
            plot.add(Kind.LINE.of(name, colour, units.get(k).marks(centre, EtasKernelRow::fitted)))
                    .add(Kind.POINTS.of(name, colour, points));
        }
        return plot;
    }

    private static Plot counts(ReportTable<EtasCountRow> rows) {
        Numeric<EtasCountRow> year = row -> Axis.year(row.time());
        return new Plot(
                        Axis.years().from(rows.least(year)).to(rows.most(year)),
                        Axis.linear("Events so far").from(0))
                .add(Kind.LINE.of("observed", Colours.INK, rows.marks(year, EtasCountRow::observed)))
                .add(Kind.DASHED.of("expected", Colours.RED, rows.marks(year, EtasCountRow::expected)))
                .add(Kind.DASHED.of("of which background", Colours.GREY, rows.marks(year, EtasCountRow::background)));
    }

    /** The band is that of the Kolmogorov-Smirnov test. */
    private static Plot residuals(ReportTable<EtasCountRow> rows) {
        double total = rows.most(EtasCountRow::observed);
        double band = 1.358 * Math.sqrt(total);
        Stream<Mark> edges =
                DoubleStream.of(0, total).mapToObj(end -> Mark.at(end, 0).within(-band, band));
        Stream<Mark> excess = rows.map(
                row -> Mark.at(row.expected(), row.observed() - row.expected()).labelled(NumberText.date(row.time())));
        Axis x = Axis.linear("Transformed time (expected events)").from(0);
        return new Plot(x, Axis.linear("Observed less expected (events)"))
                .add(Kind.BAND.of("95% band", Colours.GREY, edges))
                .add(Kind.LINE.of("the catalog", Colours.BLUE, excess));
    }

    private Plot earlyMagnitudes(ReportTable<EtasEarlyRow> rows) {
        Double gap = results.rows(EtasSetupRow.class).first().gap();
        return new Plot(
                        Axis.linear("M − 0.75 log10(days since an event of magnitude M)"),
                        Axis.linear("Mean magnitude").spanning(1))
                .add(Kind.POINTS.of(
                        "observed",
                        Colours.BLUE,
                        rows.map(row -> Mark.at(row.masking(), row.meanMagnitude())
                                .sized(3)
                                .hollowIf(row.events() < 10)
                                .labelled(NumberText.count(row.events()) + " events"))))
                .add(Kind.LINE.of(
                        gap != null ? "with gaps of G = " + NumberText.magnitude(gap) : "with no gaps",
                        Colours.RED,
                        rows.marks(EtasEarlyRow::masking, EtasEarlyRow::expectedMagnitude)));
    }
}
