package org.aftershock.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.aftershock.Commands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    Path folder;

    /** Writes half a file, says so, and then waits to be ended. */
    static final class HalfWriter {
        public static void main(String[] args) {
            new OutputFile(Path.of(args[0]), "--out", "a").write(out -> {
                out.write('a');
                System.out.println();
                out.write(System.in.read());
            });
        }
    }

    @Test
    void anInterruptedCommandLeavesOnlyTheEarlierFile() throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("out.csv"), "an earlier result");
        Process writer = halfWay(file);
        writer.toHandle().destroy();
        writer.waitFor();
        assertThat(folder.toFile().list()).containsExactly("out.csv");
        assertThat(file).hasContent("an earlier result");
    }

    @Test
    void theNextOutputClearsWhatAKilledCommandLeftButNotWhatALiveOneIsWriting()
            throws IOException, InterruptedException {
        OutputFile other = new OutputFile(folder.resolve("other.csv"), "--out", "b");
        Process writer = halfWay(folder.resolve("out.csv"));
        try {
            other.write(out -> out.write('b'));
            assertThat(folder.toFile().list()).hasSize(2);
        } finally {
            writer.toHandle().destroyForcibly();
            writer.waitFor();
        }
        other.write(out -> out.write('b'));
        assertThat(folder.toFile().list()).containsExactly("other.csv");
    }

    private static Process halfWay(Path file) throws IOException {
        Process writer = Commands.process(HalfWriter.class, file.toString()).start();
        assertThat(writer.getInputStream().read()).isPositive();
        return writer;
    }
}
