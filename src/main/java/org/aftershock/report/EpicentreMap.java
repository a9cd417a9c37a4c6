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

/** Maps of events, counted in cells. */
final class EpicentreMap {
    private static final double LEAST_SHOWN = 0.2;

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
        return cells.isEmpty() ? Block.Width.HALF : around(cells).width();
    }

    private static BaseMap around(ReportTable<Cell> cells) {
        return BaseMap.around(
                cells.numbers(Cell::latitude).toArray(),
                cells.numbers(Cell::longitude).toArray(),
                cells.first().size());
    }

    private static Plot plot(ReportTable<Cell> cells, ReportTable<LargeEvent> largest) {
        BaseMap map = around(cells);
        double smallest = largest.least(LargeEvent::magnitude);
        return map.plot(Series.cells(
                        "events",
                        Series.Ramp.COUNT,
                        null,
                        cells.map(cell -> map.cell(cell.latitude(), cell.longitude(), cell.size(), cell.events()))))
                .add(Kind.RINGS.of(
                        "M " + NumberText.fixed(smallest, 1) + " to "
                                + NumberText.fixed(largest.most(LargeEvent::magnitude), 1),
                        Colours.RED,
                        largest.map(event -> map.mark(event.latitude(), event.longitude())
                                .sized(2.5 + 3.5 * Math.min(3, event.magnitude() - smallest))
                                .labelled(CatalogFigures.describe(event)))));
    }
}
