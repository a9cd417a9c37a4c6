package org.aftershock.report;

import static org.aftershock.contract.TableValues.orNaN;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.MagnitudeMap;
import org.aftershock.catalog.MagnitudeMap.Node;
import org.aftershock.contract.Lists;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Section;
import org.aftershock.report.page.Series;
import org.aftershock.report.page.Series.Kind;
import org.apache.commons.math3.stat.StatUtils;

/** The maps of Mc, b and b-positive. */
public final class MagnitudeMapFigures {
    /** So that the three maps fit the page. */
    private static final int MOST_DRAWN = 25_000;

    /** The colours span all but this percentage of the nodes at either end, and at least this much. */
    private static final double TAIL = 2;

    private static final double LEAST_SPAN = 0.4;

    private MagnitudeMapFigures() {}

    /** @param failing the centres of the cells, of the given side, in which the advised completeness does not hold */
    public static Section section(
            MagnitudeMap map, List<double[]> failing, Completeness.PeriodRow advice, double side) {
        ReportTable<Node> nodes = new ReportTable<>(map.nodes());
        if (nodes.isEmpty()) {
            return Section.of(
                    "Maps",
                    TextBlocks.plain(
                            null,
                            List.of("No circle of " + NumberText.brief(map.radiusKm()) + " km holds the "
                                    + MagnitudeMap.FEWEST + " events that a map needs.")));
        }
        BaseMap base = BaseMap.around(
                nodes.numbers(Node::latitude).toArray(),
                nodes.numbers(Node::longitude).toArray(),
                map.spacingDegrees());
        int stride = (int) Math.ceil(Math.sqrt((double) map.nodes().size() / MOST_DRAWN));
        ReportTable<Node> drawn = nodes.where(node -> Math.round(node.latitude() / map.spacingDegrees()) % stride == 0
                && Math.round(node.longitude() / map.spacingDegrees()) % stride == 0);
        double[] ofMc = range(nodes.numbers(Node::mc));
        double[] ofB = range(DoubleStream.concat(nodes.numbers(Node::b), nodes.numbers(Node::bPositive)));
        Function<ReportTable.Numeric<Node>, Stream<float[]>> cells =
                value -> drawn.where(node -> value.of(node) != null)
                        .map(node -> base.cell(
                                node.latitude(),
                                node.longitude(),
                                stride * map.spacingDegrees(),
                                Math.rint(100 * orNaN((Double) value.of(node))) / 100));
        Plot mc = base.plot(Series.cellsBetween("Mc", ofMc[0], ofMc[1], cells.apply(Node::mc)))
                .add(Series.paths(
                        "M " + NumberText.magnitude(advice.magnitude()) + " does not hold",
                        Kind.OUTLINES,
                        Colours.RED,
                        Lists.map(failing, centre -> outline(base.cell(centre[0], centre[1], side, 0)))));
        return Section.of(
                "Maps",
                Block.Figure.half(
                                "map-mc",
                                "Magnitude of completeness",
                                "The fullest tenth plus 0.2, of " + map.eventsInWords() + ". It is blank with under "
                                        + MagnitudeMap.FEWEST
                                        + " events. Where the catalog was cut, it cannot fall under the cut plus 0.2.",
                                Stream.of(mc))
                        .at(base.width()),
                Block.Figure.half(
                                "map-b",
                                "b",
                                "From each node's Mc up, and blank with under " + MagnitudeMap.FEWEST
                                        + " such events. With so few its error is 0.14, and neighbouring nodes share their events.",
                                Stream.of(base.plot(Series.cellsBetween("b", ofB[0], ofB[1], cells.apply(Node::b)))
                                        .orElse("No node has events enough.")))
                        .at(base.width()),
                Block.Figure.half(
                                "map-b-positive",
                                "b-positive",
                                "From the rises between successive events, on the colours of b. Where it is the higher, b mostly shows the events that were missed after large shocks.",
                                Stream.of(base.plot(Series.cellsBetween(
                                                "b-positive", ofB[0], ofB[1], cells.apply(Node::bPositive)))
                                        .orElse("No node has rises enough.")))
                        .at(base.width()));
    }

    private static double[] range(DoubleStream values) {
        double[] all = values.toArray();
        double low = all.length == 0 ? 1 : StatUtils.percentile(all, TAIL);
        double high = all.length == 0 ? 1 : StatUtils.percentile(all, 100 - TAIL);
        double margin = Math.max(0, LEAST_SPAN - (high - low)) / 2;
        return new double[] {Math.floor(10 * (low - margin) + 1e-6) / 10, Math.ceil(10 * (high + margin) - 1e-6) / 10};
    }

    private static float[] outline(float[] cell) {
        return new float[] {cell[0], cell[1], cell[2], cell[1], cell[2], cell[3], cell[0], cell[3], cell[0], cell[1]};
    }
}
