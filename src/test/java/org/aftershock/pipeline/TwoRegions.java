package org.aftershock.pipeline;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.aftershock.catalog.CatalogCsv;
import org.aftershock.catalog.Events;
import org.aftershock.contract.Lists;
import org.aftershock.engine.LocalEngine;
import org.aftershock.files.LocalLocation;
import org.aftershock.files.Location;
import org.aftershock.job.Job;
import org.aftershock.job.JobFile;
import org.aftershock.job.Settings;
import org.aftershock.model.Etas;
import org.aftershock.store.Output;

/** Simulated catalogs of two regions far apart, named west and east, and their analysis without Spark. */
final class TwoRegions {
    static final String ZONES = """
            {"type": "FeatureCollection", "features": [
              {"type": "Feature", "properties": {"name": "west"}, "geometry": {"type": "Polygon", "coordinates": [[[-130, 20], [-100, 20], [-100, 50], [-130, 50], [-130, 20]]]}},
              {"type": "Feature", "properties": {"name": "east"}, "geometry": {"type": "Polygon", "coordinates": [[[0, 20], [30, 20], [30, 50], [0, 50], [0, 20]]]}}]}
            """;

    private TwoRegions() {}

    /** Each list has the keys of simulate etas. Both regions are observed for the same 30 years. */
    static Path write(Path file, long seed, List<String> west, List<String> east) throws IOException {
        Events.Builder both = new Events.Builder();
        for (int side = 0; side < 2; side++) {
            List<String> keys = Lists.concat(
                    List.of("max_magnitude=7.5", "background.longitude=" + (side == 0 ? -115 : 15)),
                    side == 0 ? west : east);
            Events events = Settings.bind(Etas.class, keys)
                    .simulate(2 * seed + side, OptionalInt.empty(), Events.NONE)
                    .events();
            for (int i = 0; i < events.size(); i++) {
                both.add(
                        side + events.ids().get(i),
                        events.times()[i],
                        events.latitudes()[i],
                        events.longitudes()[i],
                        events.depthsKm()[i],
                        events.magnitudes()[i]);
            }
        }
        try (Writer out = Files.newBufferedWriter(file)) {
            CatalogCsv.write(both.build(), out);
        }
        return file;
    }

    /** Runs the default selections up to a stage. */
    static Output analyse(Path catalog, Path folder, String stage, String... keys) throws IOException {
        Job job = JobFile.defaults()
                .set(List.of(
                        "catalog.min_magnitude=2",
                        "catalog.warn_of_duplicates=false",
                        "estimators={omori: {}}",
                        "selections.nearest-neighbor.estimators=[omori]",
                        "selections.ouillon-sornette.estimators=[omori]"))
                .set(List.of(keys))
                .inputs(List.of(catalog.toString()))
                .job(Stages.SCHEMA);
        Location out = LocalLocation.of(folder);
        return Pipeline.runOn(
                job,
                Pipeline.filesOf(job, SparkStart.locator(), out),
                out,
                RunOptions.DEFAULTS.until(stage),
                scratch -> new LocalEngine());
    }
}
