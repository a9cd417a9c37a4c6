package org.aftershock.pipeline;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.OptionalInt;
import org.aftershock.files.Location;
import org.aftershock.job.Job;
import org.aftershock.job.JobFile;
import org.aftershock.model.Etas;
import org.aftershock.store.Publication;

/** A simulated catalog, whose truth is known, and the job that analyses it. */
public final class Demo {
    public static final Etas MODEL = Etas.DEFAULTS;
    public static final int EVENTS = 60_000;

    private Demo() {}

    /** Writes the catalog into the folder in which the job is to run. */
    public static Job prepare(Location folder) throws IOException {
        Publication.requireOwn(folder, Stages.BUILT_IN.tableNames());
        Location catalog = folder.resolve(Publication.DEMO_CATALOG);
        try (OutputStream file = catalog.create()) {
            MODEL.simulate(1, OptionalInt.of(EVENTS)).writeCsv(file);
        }
        // Simulated epicentres fill a plane, so their fractal dimension is 2.
        return JobFile.defaults()
                .inputs(List.of(catalog.toString()))
                .set(List.of(
                        "catalog.min_magnitude=" + MODEL.minMagnitude(),
                        "selections.nearest-neighbor.b=" + MODEL.b(),
                        "selections.nearest-neighbor.fractal_dimension=2"))
                .job(Stages.SCHEMA);
    }
}
