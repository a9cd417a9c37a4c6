package org.aftershock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.aftershock.engine.Pass;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
    private static final Pass QUARTER = new Pass(10, 40, Duration.ofSeconds(20));

    private final StringWriter screen = new StringWriter();
    private Duration now = Duration.ZERO;

    @Test
    void aTerminalShowsOneLineThatIsErasedBeforeTheNextMessage() throws IOException {
        PrintWriter err = new PrintWriter(screen);
        ProgressLine line = new ProgressLine(err, true, () -> now);
        show(line, 1, QUARTER);
        show(line, 3, new Pass(0, 40, Duration.ofSeconds(1)));
        show(line, 200, QUARTER);
        line.guard(err).write("done");
        show(line, 201, QUARTER);
        assertThat(screen.toString().split("\r\033\\[K", -1))
                .containsExactly(
                        "",
                        "  3 s so far; this pass has done 0 of 40 tasks",
                        "  3 min so far; this pass has done 10 of 40 tasks, about 60 s left",
                        "done");
    }

    @Test
    void aLogGetsAPlainLineAfterEachHalfMinuteOfSilence() {
        ProgressLine line = new ProgressLine(new PrintWriter(screen), false, () -> now);
        for (int seconds = 0; seconds < 80; seconds++) {
            show(line, seconds, QUARTER);
        }
        assertThat(screen.toString().lines())
                .containsExactly(
                        "  30 s so far; this pass has done 10 of 40 tasks, about 60 s left",
                        "  60 s so far; this pass has done 10 of 40 tasks, about 60 s left");
    }

    private void show(ProgressLine line, int seconds, Pass pass) {
        now = Duration.ofSeconds(seconds);
        line.show(pass);
    }
}
