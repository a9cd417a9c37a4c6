package org.aftershock.forecast;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import org.aftershock.catalog.CatalogCsv;
import org.aftershock.catalog.Csv;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.MapGrid;
import org.aftershock.catalog.Rows;
import org.aftershock.contract.Lists;
import org.aftershock.law.GutenbergRichter;
import org.aftershock.model.FitSimulator;
import org.aftershock.numeric.Vectors;

/** The two forms of a forecast that pyCSEP reads. */
public final class CsepFiles {
    public static final String CATALOG_HEADER = "lon,lat,mag,time_string,depth,catalog_id,event_id";

    private static final String DEPTHS = "0.0 1000.0 ";

    /** How a gridded file starts. */
    public static final Pattern GRID_START = Pattern.compile("(-?[\\d.]+ ){4}" + Pattern.quote(DEPTHS));

    /** This share of the rate is spread evenly, so that no cell is called impossible for want of simulations. */
    private static final double EVEN_SHARE = 0.01;

    private static final int GRID_LINE_BYTES = 60;

    private CsepFiles() {}

    /** pyCSEP takes the start of the forecast from this name. */
    public static String name(long start) {
        return "aftershock_" + CatalogCsv.time(start).replace("Z", "").replaceAll("[:.]", "-");
    }

    /** About how large the gridded file is. */
    public static double gridBytes(MapGrid grid, FitSimulator model) {
        return (double) GRID_LINE_BYTES * grid.cells() * bins(model.minMagnitude(), model.maxMagnitude());
    }

    private static int bins(double minMagnitude, double maxMagnitude) {
        return (int) Math.max(1, Math.ceil(10 * (maxMagnitude - minMagnitude) - 1e-6));
    }

    public static void writeGrid(EtasForecast forecast, FitSimulator model, Appendable out) throws IOException {
        double even = EVEN_SHARE
                * Math.max(1, Arrays.stream(forecast.byCell()).sum())
                / forecast.grid().cells();
        writeGrid(
                forecast.grid(),
                cell -> ((1 - EVEN_SHARE) * forecast.byCell()[cell] + even)
                        / forecast.counts().size(),
                new GutenbergRichter(model.b(), model.minMagnitude(), model.maxMagnitude(), 0),
                out);
    }

    /** Each cell's expected count is shared among tenths of magnitude by the law. The last tenth is open. A cell whose count is NaN is left out. */
    public static void writeGrid(MapGrid grid, IntToDoubleFunction expected, GutenbergRichter law, Appendable out)
            throws IOException {
        double[] shares = Vectors.of(bins(law.min(), law.max()), k -> GutenbergRichter.shareAbove(law.b(), k / 10.0));
        double sum = Arrays.stream(shares).sum();
        List<String> magnitudes = Lists.of(shares.length, k -> edges(law.min() + k / 10.0, 0.1));
        for (int cell : Rows.where(grid.cells(), each -> !Double.isNaN(expected.applyAsDouble(each)))) {
            String place = edges(grid.westOf(cell), grid.size()) + edges(grid.southOf(cell), grid.size()) + DEPTHS;
            for (int k = 0; k < shares.length; k++) {
                out.append(place)
                        .append(magnitudes.get(k))
                        .append(Float.toString((float) (expected.applyAsDouble(cell) * shares[k] / sum)))
                        .append(" 1\n");
            }
        }
    }

    private static String edges(double low, double width) {
        return Csv.cell(Magnitudes.rounded(low)) + " " + Csv.cell(Magnitudes.rounded(low + width)) + " ";
    }
}
