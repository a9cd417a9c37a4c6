package org.aftershock.report;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Vicinity;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Prose;
import org.aftershock.estimate.sequence.Residuals;
import org.aftershock.estimate.sequence.Residuals.TransformedEvent;
import org.aftershock.estimate.sequence.SequenceFit;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Section;
import org.aftershock.report.page.Series;
import org.aftershock.report.page.Series.Kind;

/** The figures of one sequence that was cut out of a catalog. */
final class VicinityFigures {
    private static final int MOST_POINTS = 4000;

    private final Vicinity vicinity;
    private final Events events;

    VicinityFigures(Vicinity vicinity) {
        this.vicinity = vicinity;
        events = vicinity.events();
    }

    /** The fit took the aftershocks from the given magnitude up. */
    Section section(SequenceFit fit, double minMagnitude) {
        double start = fit.window().startDays();
        double[] later = events.where(row -> vicinity.lagDays(row) > 0 && vicinity.lagDays(row) >= start)
                .magnitudes();
        return Section.of(
                "Sequence",
                TextBlocks.plain(
                        null,
                        Lists.concat(
                                SequenceText.facts(vicinity), law(fit).stream().toList())),
                map(),
                Block.Figure.half(
                        "magnitude-lag",
                        "Magnitude against time",
                        "The empty corner at the lower left is where the catalog missed small early aftershocks. The fit takes what lies above and right of the lines.",
                        Stream.of(magnitudes()
                                .add(Series.level("least magnitude", Colours.RED, minMagnitude))
                                .add(Series.upright("start of the fit", Colours.INK, start)))),
                Block.Figure.half(
                        "cumulative",
                        "Cumulative count",
                        "The aftershocks that were fitted, and the number that the Omori-Utsu law expects.",
                        fit.residuals().stream().map(VicinityFigures::cumulative)),
                Block.Figure.half(
                        "frequency-magnitude",
                        "Frequency-magnitude distribution",
                        "The aftershocks from the start of the fit on.",
                        Stream.of(EventPlots.addFrequencies(
                                EventPlots.frequencies(),
                                "aftershocks",
                                Colours.BLUE,
                                later,
                                vicinity.b(minMagnitude, start)))));
    }

    Block.Figure map() {
        double reach = 1.05 * vicinity.radiusKm();
        Axis east = Axis.linear("East of the mainshock (km)").from(-1.3 * reach).to(1.3 * reach);
        Axis north = Axis.linear("North of the mainshock (km)").from(-reach).to(reach);
        IntStream largest = vicinity.largest(vicinity.aftershocks()).stream();
        Mark mainshock = place(vicinity.mainshock()).sized(7);
        Plot plot = new Plot(east, north)
                .aspect(1)
                .add(Kind.POINTS.of(
                        "aftershocks",
                        Colours.GREY,
                        shown(vicinity.aftershocks()).mapToObj(this::place)))
                .add(Kind.RINGS.of(
                        "foreshocks", Colours.BLUE, shown(vicinity.foreshocks()).mapToObj(this::place)))
                .add(Kind.RINGS.of(
                        "largest aftershock",
                        Colours.INK,
                        largest.mapToObj(row -> place(row).sized(6))))
                .add(Kind.POINTS.of("mainshock", Colours.RED, Stream.of(mainshock)));
        return Block.Figure.half("map", "Epicentres", "Wider marks are larger events.", Stream.of(thinned(plot)));
    }

    private Plot magnitudes() {
        Stream<Mark> marks = shown(vicinity.aftershocks())
                .mapToObj(row ->
                        Mark.at(vicinity.lagDays(row), events.magnitudes()[row]).sized(1.6));
        return thinned(new Plot(Axis.log("Time since the mainshock (days)"), Axis.linear("Magnitude"))
                .add(Kind.POINTS.of("aftershocks", Colours.BLUE, marks).unlisted()));
    }

    private static Optional<String> law(SequenceFit fit) {
        return Optional.of(fit.omori("p"))
                .filter(p -> p.known() && !Double.isNaN(p.stdError()))
                .map(p -> Prose.format("The Omori-Utsu law has p = %.2f ± %.2f.", p.value(), p.stdError()));
    }

    private static Plot cumulative(Residuals residuals) {
        ReportTable<TransformedEvent> points = new ReportTable<>(residuals.points());
        Stream<Mark> observed = points.marks(TransformedEvent::lagDays, TransformedEvent::number);
        Stream<Mark> expected = points.marks(TransformedEvent::lagDays, TransformedEvent::transformedTime);
        Axis count = Axis.linear("Aftershocks so far").from(0);
        return new Plot(Axis.log("Time since the mainshock (days)"), count)
                .add(Kind.LINE.of("observed", Colours.BLUE, observed))
                .add(Kind.DASHED.of("Omori-Utsu law", Colours.RED, expected));
    }

    /** The largest events, and an even pick of the rest. */
    private IntStream shown(int[] rows) {
        int[] bySize = Rows.pick(rows, events.pick(rows).largestFirst());
        int stride = 1 + 2 * rows.length / MOST_POINTS;
        return IntStream.range(0, bySize.length)
                .filter(k -> rows.length <= MOST_POINTS || k < MOST_POINTS / 2 || k % stride == 0)
                .map(k -> bySize[k]);
    }

    private Plot thinned(Plot plot) {
        return plot.note(
                vicinity.aftershocks().length > MOST_POINTS ? "Only some of the smaller events are drawn." : null);
    }

    /** On an azimuthal equidistant map about the mainshock. */
    private Mark place(int row) {
        double from = Math.toRadians(events.latitudes()[vicinity.mainshock()]);
        double to = Math.toRadians(events.latitudes()[row]);
        double east = Math.toRadians(events.longitudes()[row] - events.longitudes()[vicinity.mainshock()]);
        double azimuth = Math.atan2(
                Math.sin(east) * Math.cos(to),
                Math.cos(from) * Math.sin(to) - Math.sin(from) * Math.cos(to) * Math.cos(east));
        double km = events.distanceKm(row, events, vicinity.mainshock());
        return Mark.at(Math.rint(1000 * km * Math.sin(azimuth)) / 1000, Math.rint(1000 * km * Math.cos(azimuth)) / 1000)
                .sized(Math.max(1.2, 6 - 1.2 * Math.max(0, vicinity.magnitude() - events.magnitudes()[row])));
    }
}
