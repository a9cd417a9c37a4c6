package org.aftershock.forecast;

import java.util.ArrayList;
import java.util.List;
import org.aftershock.catalog.Events;
import org.aftershock.model.EtasContinuation;

/** The first few catalogs of a forecast, simulated in this process. They tell its size beforehand, and tell it from any other. */
public record ForecastSample(List<Events> catalogs) {
    private static final int MOST_CATALOGS = 100;
    private static final int ENOUGH_EVENTS = 100_000;

    public static ForecastSample of(EtasContinuation continuation, RegionForecastSettings settings, long seed) {
        List<Events> catalogs = new ArrayList<>();
        long events = 0;
        while (catalogs.size() < Math.min(MOST_CATALOGS, settings.catalogs()) && events < ENOUGH_EVENTS) {
            Events next = EtasForecast.catalog(continuation, settings, seed, catalogs.size())
                    .events();
            catalogs.add(next);
            events += next.size();
        }
        return new ForecastSample(catalogs);
    }

    public double meanEvents() {
        return catalogs.stream().mapToInt(Events::size).average().orElseThrow();
    }
}
