package org.aftershock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FailuresTest {
    @Test
    void everyLackOfMemoryNamesTheSettingThatGivesMore() {
        assertThat(new Throwable[] {
                    new RuntimeException("Job aborted", new OutOfMemoryError("Java heap space")),
                    new RuntimeException("ExecutorLostFailure\nReason: Command exited with code 52"),
                    new IllegalArgumentException("[INVALID_DRIVER_MEMORY.SYSTEM_MEMORY] Insufficient driver memory")
                })
                .allSatisfy(failure -> assertThat(Failures.message(failure).orElseThrow())
                        .contains("too little memory", "AFTERSHOCK_JAVA_OPTS"));
    }

    @Test
    void aBugGetsNoMessageAndSoKeepsItsStackTrace() {
        assertThat(Failures.message(new IllegalStateException("a partition holds one value")))
                .isEmpty();
    }
}
