package org.aftershock.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.aftershock.Commands;
import org.aftershock.files.LocalLocation;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EngineTest {
    @TempDir
    Path scratch;

    @Test
    void aggregateMergesPartitionsFromFirstToLastOnEitherEngine() {
        List<String> values =
                IntStream.range(0, Parts.FAN_IN + 5).mapToObj(i -> i + ",").toList();
        try (Engine spark = spark()) {
            for (Engine engine : List.of(new LocalEngine(), spark)) {
                assertThat(engine.tasks(values).<String>aggregate((part, value) -> value, String::concat))
                        .isEqualTo(String.join("", values));
            }
        }
    }

    @Test
    void anInnerScopeDropsOnlyWhatItHasKept() throws IOException {
        try (Engine engine = spark()) {
            int before = kept();
            engine.inScope(() -> {
                engine.tasks(List.of(1)).keep();
                assertThat(engine.inScope(() -> engine.tasks(List.of(2)).keep().count() * kept()))
                        .isEqualTo(before + 2);
                return assertThat(kept()).isEqualTo(before + 1);
            });
            assertThat(kept()).isEqualTo(before);
        }
    }

    @Test
    void spilledMessagesArriveInTheOrderInWhichTheyWereSent() {
        try (Engine spark = spark()) {
            for (Engine engine : List.of(new LocalEngine(), spark)) {
                assertThat(engine.tasks(List.of("a", "b"))
                                .<String>exchange(2, (part, value, outbox) -> {
                                    for (int k = 0; k < 7; k++) {
                                        outbox.send(k % 2, value + k);
                                        if (k % 3 == part) {
                                            outbox.spill();
                                        }
                                    }
                                })
                                .map((part, arrived) -> String.join(" ", arrived))
                                .collect())
                        .containsExactly("a0 a2 a4 a6 b0 b2 b4 b6", "a1 a3 a5 b1 b3 b5");
            }
        }
    }

    private Engine spark() {
        return new SparkEngine(context(), LocalLocation.of(scratch));
    }

    private static int kept() {
        return context().getPersistentRDDs().size();
    }

    private static JavaSparkContext context() {
        return JavaSparkContext.fromSparkContext(Commands.spark().sparkContext());
    }
}
