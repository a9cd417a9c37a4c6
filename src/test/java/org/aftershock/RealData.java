package org.aftershock;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** Real catalogs, read in place from the folder that the Maven property {@code aftershock.data} names. */
public final class RealData {
    private RealData() {}

    /** The file under that folder. Without the folder the calling test is skipped. */
    public static Path path(String relative) {
        String folder = System.getProperty("aftershock.data", "");
        if (folder.isBlank()) {
            System.out.println("Skipped: needs " + relative + "; name its folder with -Daftershock.data");
        }
        assumeTrue(!folder.isBlank(), "needs real data: name its folder with -Daftershock.data");
        return Path.of(folder).toAbsolutePath().resolve(relative);
    }
}
