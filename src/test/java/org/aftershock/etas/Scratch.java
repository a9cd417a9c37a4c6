package org.aftershock.etas;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.ingest.LoadedCatalog;
import org.aftershock.job.Settings;
import org.aftershock.model.Etas;

public final class Scratch {
    public static void main(String[] a) {
        Events cmt = LoadedCatalog.load(CatalogSettings.DEFAULTS.withFiles(List.of("/work/shared/catalogs/gcmt.csv.gz"))).events();
        Events sc = LoadedCatalog.load(CatalogSettings.DEFAULTS.withFiles(List.of("/tmp/w/b/scedc-m2.csv"))).events();
        IntStream.range(0, 6).parallel().forEach(seed -> {
            boolean w = seed < 3;
            Events e = Settings.bind(Etas.class, w ? List.of("min_magnitude=5.4", "k=0.08", "c_days=0.02", "background.events_per_day=0.9", "background.smoothing_km=10", "distance.l0_km=0.1") : List.of("background.smoothing_km=0.3", "thinning.enabled=true", "background.events_per_day=0.8", "max_magnitude=7.5")).simulate(seed, OptionalInt.empty(), w ? cmt : sc).events();
            EtasRuns run = EtasRuns.fit(e, 1, "catalog.min_magnitude=" + (w ? 5.4 : 2));
            System.out.println(w + " " + e.size() + " p " + run.parameter("p-slope", "p").value() + " " + run.verdict().text().substring(0, 110));
        });
    }
}
