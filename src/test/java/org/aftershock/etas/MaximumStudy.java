package org.aftershock.etas;

import java.util.List;
import java.util.stream.Stream;
import org.aftershock.ingest.LoadedCatalog;
import org.aftershock.job.JobFile;
import org.aftershock.pipeline.Stages;

/** Sets a fit without gaps against the likelihood of all pairs. Its arguments are {@code INPUT KEY=VALUE…}. */
public final class MaximumStudy {
    private MaximumStudy() {}

    public static void main(String[] args) {
        String[] settings = Stream.concat(Stream.of(args).skip(1), Stream.of("etas.gaps=none"))
                .toArray(String[]::new);
        EtasRuns run = EtasRuns.fit(
                LoadedCatalog.load(JobFile.defaults()
                                .set(List.of(settings))
                                .inputs(List.of(args[0]))
                                .job(Stages.SCHEMA)
                                .catalog())
                        .events(),
                2,
                settings);
        System.out.println(run.setup().inWords() + ": " + new AllPairs(run, "p-slope").fromMaximum());
    }
}
