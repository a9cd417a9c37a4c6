package org.aftershock.forecast;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.aftershock.catalog.CatalogCsv;
import org.aftershock.catalog.Csv;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.law.GutenbergRichter;
import org.aftershock.model.FitSimulator;

/** The two forms of a forecast that pyCSEP reads. */
public final class CsepFiles {
    public static final String CATALOG_HEADER = "lon,lat,mag,time_string,depth,catalog_id,event_id";

    /** This share of the rate is spread evenly, so that no cell is called impossible for want of simulations. */
    private static final double EVEN_SHARE = 0.01;

    private static final int GRID_LINE_BYTES = 60;

    private CsepFiles() {}

    /** pyCSEP takes the start of the forecast from this name. */
    public static String name(long start) {
        return "aftershock_" + CatalogCsv.time(start).replace("Z", "").replaceAll("[:.]", "-");
    }

    /** About how large the gridded file is. */
    public static double gridBytes(ForecastGrid grid, FitSimulator model) {
        return (double) GRID_LINE_BYTES * grid.cells() * bins(model);
    }

    private static int bins(FitSimulator model) {
        return (int) Math.max(1, Math.ceil(10 * (model.maxMagnitude() - model.minMagnitude()) - 1e-6));
    }

    /** Each cell's expected count is shared among tenths of magnitude by the Gutenberg-Richter law. The last tenth is open. */
    public static void writeGrid(EtasForecast forecast, FitSimulator model, Appendable out) throws IOException {
        ForecastGrid grid = forecast.grid();
        int bins = bins(model);
        double[] shares = IntStream.range(0, bins)
                .mapToDouble(k -> GutenbergRichter.shareAbove(model.b(), k / 10.0))
                .toArray();
        double sum = Arrays.stream(shares).sum();
        String[] magnitudes = IntStream.range(0, bins)
                .mapToObj(k -> edges(model.minMagnitude() + k / 10.0, 0.1))
                .toArray(String[]::new);
        double even = EVEN_SHARE * Math.max(1, Arrays.stream(forecast.byCell()).sum()) / grid.cells();
        for (int cell = 0; cell < grid.cells(); cell++) {
            String place =
                    edges(grid.westOf(cell), grid.size()) + edges(grid.southOf(cell), grid.size()) + "0.0 1000.0 ";
            double expected = ((1 - EVEN_SHARE) * forecast.byCell()[cell] + even)
                    / forecast.counts().size();
            for (int k = 0; k < bins; k++) {
                out.append(place)
                        .append(magnitudes[k])
                        .append(Float.toString((float) (expected * shares[k] / sum)))
                        .append(" 1\n");
            }
        }
    }

    private static String edges(double low, double width) {
        return Csv.cell(Magnitudes.rounded(low)) + " " + Csv.cell(Magnitudes.rounded(low + width)) + " ";
    }
}
