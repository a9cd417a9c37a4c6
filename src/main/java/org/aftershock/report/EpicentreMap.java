package org.aftershock.report;

import java.util.List;
import org.aftershock.etas.table.EtasBackgroundRow;
import org.aftershock.forecast.EtasForecast.ExpectedCell;
import org.aftershock.partition.layout.Overview.LargeEvent;
import org.aftershock.partition.layout.Overview.MapCell;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Series;
import org.aftershock.report.page.Series.Kind;

/** The map: equirectangular, true to shape at its middle latitude, and cut along the catalog's widest empty meridians. */
final class EpicentreMap {
    private static final double WORLDWIDE_GAP_DEGREES = 30;
    private static final double LEAST_SHOWN = 0.2;

    /** A worldwide map is cut in the Atlantic, which leaves the Pacific's rim whole. */
    private static final double WORLD_WEST = -24;

    /** A square of a grid, with its centre and side in degrees. */
    private record Cell(double latitude, double longitude, double size, double events) {}

    private EpicentreMap() {}

    static Block.Figure figure(ReportData results) {
        ReportTable<Cell> cells = ReportTable.of(results.rows(MapCell.class)
                .map(row -> new Cell(row.latitude(), row.longitude(), row.size(), (double) row.events())));
        return Block.Figure.half(
                        "map",
                        "Epicentres",
                        "Darker cells hold more events, and rings mark the largest, wider with magnitude (coastlines: Natural Earth).",
                        cells.views(all -> plot(all, CatalogFigures.largest(results))))
                .at(width(cells));
    }

    static Block.Figure background(ReportData results) {
        ReportTable<Cell> cells = ReportTable.of(results.rows(EtasBackgroundRow.class)
                .map(row -> new Cell(row.latitude(), row.longitude(), row.size(), row.events())));
        return Block.Figure.half(
                        "etas-background",
                        "Background events",
                        "Each event counts by its probability of having no parent, so the aftershock zones fade.",
                        cells.where(cell -> cell.events() >= LEAST_SHOWN)
                                .views(shown -> plot(shown, new ReportTable<>(List.of()))))
                .at(width(cells));
    }

    /** The cells that hold all but the faintest expectations. */
    static Block.Figure expected(ReportData results, double minMagnitude) {
        ReportTable<Cell> cells = ReportTable.of(results.rows(ExpectedCell.class)
                .map(row -> new Cell(row.latitude(), row.longitude(), row.size(), row.events())));
        double least = cells.most(Cell::events) / 1000;
        return Block.Figure.half(
                        "forecast-map",
                        "Where events are expected",
                        "The mean number of M " + NumberText.magnitude(minMagnitude)
                                + " or more in each cell; darker is more.",
                        cells.where(cell -> cell.events() >= least)
                                .views(shown -> plot(shown, new ReportTable<>(List.of()))))
                .at(width(cells));
    }

    private static Block.Width width(ReportTable<Cell> cells) {
        return !cells.isEmpty() && longitudes(cells)[1] - longitudes(cells)[0] > 180
                ? Block.Width.FULL
                : Block.Width.HALF;
    }

    private static Plot plot(ReportTable<Cell> cells, ReportTable<LargeEvent> largest) {
        double half = cells.first().size() / 2;
        double[] across = longitudes(cells);
        double middle = (across[0] + across[1]) / 2;
        double centre = (cells.least(Cell::latitude) + cells.most(Cell::latitude)) / 2;
        double aspect = across[1] - across[0] > 180 ? 1 : BaseMap.aspect(centre);
        double tall = 1.08 * (cells.most(Cell::latitude) - cells.least(Cell::latitude)) + 4 * half;
        double wide = Math.min(360, Math.max(1.08 * (across[1] - across[0]) + 4 * half, 1.2 * aspect * tall));
        tall = Math.max(tall, Math.min(0.68 * wide / aspect, 150));
        Coastlines.Box box = new Coastlines.Box(
                middle - wide / 2,
                middle + wide / 2,
                Math.max(-90, centre - tall / 2),
                Math.min(90, centre + tall / 2));
        BaseMap map = new BaseMap(box, aspect);
        double smallest = largest.least(LargeEvent::magnitude);
        return map.plot(Series.cells("events", Series.Ramp.COUNT, null, cells.map(cell -> {
                    double x = map.east(cell.longitude());
                    double y = cell.latitude();
                    return Series.cell(x - half, y - half, x + half, y + half, cell.events());
                })))
                .add(Kind.RINGS.of(
                        "M " + NumberText.fixed(smallest, 1) + " to "
                                + NumberText.fixed(largest.most(LargeEvent::magnitude), 1),
                        Colours.RED,
                        largest.map(event -> map.mark(event.latitude(), event.longitude())
                                .sized(2.5 + 3.5 * Math.min(3, event.magnitude() - smallest))
                                .labelled(CatalogFigures.describe(event)))));
    }

    /** The western and eastern ends of the epicentres; the second may pass 180. */
    private static double[] longitudes(ReportTable<Cell> cells) {
        double[] sorted = cells.numbers(Cell::longitude).distinct().sorted().toArray();
        double[] ends = {sorted[0], sorted[sorted.length - 1]};
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i - 1] + 360 - sorted[i] < ends[1] - ends[0]) {
                ends = new double[] {sorted[i], sorted[i - 1] + 360};
            }
        }
        return ends[1] - ends[0] > 360 - WORLDWIDE_GAP_DEGREES ? new double[] {WORLD_WEST, WORLD_WEST + 360} : ends;
    }
}
