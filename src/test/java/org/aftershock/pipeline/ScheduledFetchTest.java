package org.aftershock.pipeline;

import static org.aftershock.Commands.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.aftershock.fdsn.MockService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScheduledFetchTest {
    @Test
    void anInterruptedFirstUpdateGoesOnFromTheRevisitedDaysBeforeWhereItStopped(@TempDir Path folder)
            throws IOException {
        try (MockService service = new MockService()) {
            service.formats = Set.of("csv");
            Path job = Files.writeString(
                    folder.resolve("job.yaml"),
                    "catalog: {start: 2020-01-01, end: 2024-01-01}\nupdate: {service: '" + service.url()
                            + "', revisit_days: 3, retries: 0}");
            Object[] update = {"update", "--job", job, "--out", folder.resolve("out")};
            service.faults.addAll(
                    List.of(MockService.NONE, MockService.NONE, MockService.status(503), MockService.status(503)));
            assertThat(run(update).err()).contains("What was fetched is kept");
            // Two windows of 366 days reach 2 January 2022.
            service.requests.clear();
            assertThat(run(update).status()).isEqualTo(2);
            assertThat(service.requests.get(0)).containsEntry("starttime", "2021-12-29T23:59:59");
        }
    }
}
