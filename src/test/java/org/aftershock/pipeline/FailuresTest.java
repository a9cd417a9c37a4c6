package org.aftershock.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.NotSerializableException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.aftershock.files.LocalLocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
        assertThat(new Throwable[] {
                    new IllegalStateException("a partition holds one value"),
                    new RuntimeException("Task not serializable", new NotSerializableException("Run")),
                    new UncheckedIOException(new IOException("a resource is missing from the jar"))
                })
                .allSatisfy(bug -> assertThat(Failures.message(bug)).isEmpty());
    }

    @Test
    void aFailedReadNamesItsPath(@TempDir Path folder) {
        assertThat(Failures.message(
                                catchThrowable(() -> LocalLocation.of(folder).readAll()))
                        .orElseThrow())
                .startsWith(folder.toString());
    }

    @Test
    void faultsOfTheMachineNameTheirCure() {
        assertThat(Failures.message(new RuntimeException(new UnsatisfiedLinkError(
                                "/tmp/libsnappyjava.so: failed to map segment from shared object")))
                        .orElseThrow())
                .contains("noexec", "-Djava.io.tmpdir=");
        assertThat(Failures.message(new InvalidPathException(
                                "s??isme.csv", "Malformed input or input contains unmappable characters"))
                        .orElseThrow())
                .contains("LC_ALL=C.UTF-8");
    }
}
