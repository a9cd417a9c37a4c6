package org.aftershock.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.aftershock.engine.Engine;
import org.aftershock.estimate.table.TableValues;
import org.aftershock.forecast.CsepFiles;
import org.aftershock.forecast.EtasForecast;
import org.aftershock.formats.text.Csv;
import org.aftershock.pipeline.SparkStart;
import org.aftershock.report.ForecastPages;
import org.aftershock.report.ReportData;
import org.aftershock.report.page.Page;
import org.aftershock.stage.forecast.FitForecast;
import org.aftershock.store.Staging;

/** The files of a region's forecast. All are named by its start, so one folder can collect a series of forecasts. */
final class ForecastFolder {
    private static final String TABLE_HEADER = "start,end,magnitude,probability,mean,median,low,high,observed,catalogs";

    private final FitForecast prepared;
    private final OutputFile catalogs;
    private final OutputFile grid;
    private final OutputFile table;
    private final OutputFile report;

    ForecastFolder(Path folder, FitForecast prepared) {
        this.prepared = prepared;
        String name = CsepFiles.name(prepared.start());
        catalogs = new OutputFile(folder.resolve(name + ".csv"), "--out", CsepFiles.CATALOG_HEADER);
        grid = new OutputFile(
                folder.resolve(name + ".dat"), "--out", Csv.cell(prepared.grid().westOf(0)));
        table = new OutputFile(folder.resolve(name + "-counts.csv"), "--out", TABLE_HEADER);
        report = new OutputFile(folder.resolve(name + ".html"), "--out", Page.SIGNATURE);
    }

    FitForecast.Issued write(String source, long seed) throws IOException {
        List<FitForecast.Issued> made = new ArrayList<>();
        try (Engine engine = SparkStart.engine()) {
            catalogs.writeText(out -> {
                out.append(CsepFiles.CATALOG_HEADER).append('\n');
                made.add(prepared.issue(engine, seed, (number, events) -> CsepFiles.writeCatalog(number, events, out)));
            });
        }
        FitForecast.Issued issued = made.get(0);
        grid.writeText(out -> CsepFiles.writeGrid(issued.forecast(), prepared.model(), out));
        table.writeText(out -> out.append(Staging.csv(
                EtasForecast.OutlookRow.class, TableValues.rowsOf(EtasForecast.OutlookRow.class, issued.rows()))));
        report.write(out -> out.write(ForecastPages.of(source, ReportData.of(issued.rows()), issued.warnings())
                .html()));
        return issued;
    }
}
