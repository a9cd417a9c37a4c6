package org.aftershock.store;

import java.io.IOException;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.aftershock.catalog.Texts;
import org.aftershock.catalog.Time;
import org.aftershock.files.Location;

/** The folder of the pages and JSON files of sequences' forecasts. What was once issued is kept, so no later run clears it. */
public final class ForecastArchive {
    public static final String FOLDER = "forecast-pages";

    private static final DateTimeFormatter MINUTE =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HHmm'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final Pattern FILE =
            Pattern.compile("[-\\dT]+Z-[0-9a-f]{8}_from_[-\\dT]+Z\\.(html|json)|\\.DS_Store");

    private ForecastArchive() {}

    /** Without its ending. The mainshock's id is a user's text, so only its hash is in the name. */
    public static String name(long mainshockTime, String mainshockId, long start) {
        return MINUTE.format(Time.instant(mainshockTime)) + "-"
                + HexFormat.of().toHexDigits((int) Texts.hashOf(mainshockId)) + "_from_"
                + MINUTE.format(Time.instant(start));
    }

    /** The first entry of the folder that no run wrote. */
    static Optional<Location> strayIn(Location folder) throws IOException {
        return folder.list().stream()
                .filter(entry -> !FILE.matcher(entry.name()).matches())
                .findFirst();
    }

    /** Copies a run's files to where the pruning of runs does not reach. */
    static void keep(Location run, Location history) throws IOException {
        for (Location file : run.resolve(FOLDER).list()) {
            history.resolve(FOLDER).resolve(run.name()).resolve(file.name()).writeAll(file.readAll());
        }
    }
}
