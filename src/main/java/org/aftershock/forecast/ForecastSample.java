package org.aftershock.forecast;

import java.nio.charset.StandardCharsets;
import org.aftershock.model.EtasContinuation;
import org.aftershock.model.SimulatedFuture;

/**
 * The first few catalogs of a forecast, simulated in this process. They tell its size beforehand, and tell it from any other.
 *
 * @param text the start of the file of catalogs, in ASCII
 */
public record ForecastSample(int catalogs, String text) {
    private static final int MOST_CATALOGS = 100;
    private static final int ENOUGH_EVENTS = 100_000;

    public static ForecastSample of(EtasContinuation continuation, RegionForecastSettings settings, long seed) {
        CsepRows rows = new CsepRows();
        StringBuilder text = new StringBuilder(CsepFiles.CATALOG_HEADER).append('\n');
        int catalogs = 0;
        for (long events = 0;
                catalogs < Math.min(MOST_CATALOGS, settings.catalogs()) && events < ENOUGH_EVENTS;
                catalogs++) {
            SimulatedFuture next = EtasForecast.catalog(continuation, settings, seed, catalogs);
            text.append(new String(rows.of(catalogs, next), StandardCharsets.US_ASCII));
            events += next.size();
        }
        return new ForecastSample(catalogs, text.toString());
    }
}
