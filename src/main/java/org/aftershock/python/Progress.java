package org.aftershock.python;

import java.util.function.Supplier;
import org.aftershock.contract.Prose;
import org.aftershock.pipeline.SparkStart;

/** What the present call is doing, in a few words. The call's threads write it, and a timer reads it. */
final class Progress {
    private volatile Supplier<String> line = () -> "";

    void say(String step) {
        line = () -> step;
    }

    /** A step of a job, with Spark's count of tasks. */
    void sayOfSpark(String step) {
        line = () -> step
                + SparkStart.pass()
                        .map(pass -> Prose.format(" (%,d of %,d tasks)", pass.done(), pass.tasks()))
                        .orElse("");
    }

    String line() {
        return line.get();
    }
}
