package org.aftershock.python;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Records;
import org.aftershock.contract.Warning;
import org.aftershock.files.Location;
import org.aftershock.ingest.Accounting;
import org.aftershock.ingest.TableSource;
import org.aftershock.job.Job;
import org.aftershock.job.JobFile;
import org.aftershock.pipeline.Pipeline;
import org.aftershock.pipeline.RunOptions;
import org.aftershock.pipeline.SparkLog;
import org.aftershock.pipeline.SparkStart;
import org.aftershock.pipeline.Stages;
import org.aftershock.store.Output;

/** A whole job on an embedded Spark, which ends with this process. */
final class RunCall {
    static final String NAME = "run";

    private RunCall() {}

    static Message answer(Message request, PythonWording wording, Progress progress) throws IOException {
        Location folder = SparkStart.locator().apply(Objects.requireNonNull(request.text("out")));
        String file = request.text("job_file");
        JobFile written = file == null
                ? JobFile.parse(Objects.requireNonNull(request.text("job")))
                : JobFile.read(SparkStart.locator().apply(file));
        Job given = written.job(Stages.SCHEMA);
        // The input takes the place of the job's files or query.
        Job job = given.withCatalog(Records.with(given.catalog(), "query", null).withFiles(request.files()));
        SparkLog.sendTo(folder);
        Output output = Pipeline.run(
                job,
                request.tables().isEmpty()
                        ? Pipeline.sourceOf(job, SparkStart.locator(), folder, SparkStart::session)
                        : engine -> TableSource.of(request.tables().get(0), engine, job.catalog()),
                folder,
                RunOptions.DEFAULTS
                        .until(Objects.requireNonNull(request.text("until")))
                        .withProgress(step -> progress.sayOfSpark(wording.reworded(step))),
                () -> {
                    progress.say("starting Spark");
                    return SparkStart.context();
                });
        SparkStart.stop();
        List<Warning> warnings = Lists.concat(
                Accounting.of(output.rows(Accounting.AccountingRow.class)).leftOutUnasked(),
                Lists.map(output.manifest().warnings(), Problem.OF_A_RUN::warning));
        return Message.of("warnings", Lists.map(warnings, wording::plain));
    }
}
