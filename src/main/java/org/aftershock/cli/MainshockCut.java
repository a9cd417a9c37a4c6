package org.aftershock.cli;

import org.aftershock.law.Rupture;
import java.io.PrintWriter;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.LaterShock;
import org.aftershock.catalog.LikelyDuplicates;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.MainshockLookup;
import org.aftershock.catalog.MissedAftershocks;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Time;
import org.aftershock.catalog.Vicinity;
import org.aftershock.contract.TableValues;
import org.aftershock.contract.UserError;
import org.aftershock.estimate.sample.LagWindow;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.ingest.LoadedCatalog;
import org.aftershock.ingest.SequenceFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The sequence that {@code fit --mainshock} takes out of a catalog.
 *
 * @param minMagnitude the user's, or else the advised one
 * @param startDays the user's, or else the advised one; null to start at the first aftershock
 * @param advised whether the least magnitude is the advised one
 */
record MainshockCut(
        Vicinity vicinity, double minMagnitude, @Nullable Double startDays, boolean advised) {
    /** The flags that choose it. */
    static final class Flags {
        @Option(
                names = "--mainshock",
                paramLabel = "ID|TIME",
                description =
                        "Cut this event's sequence out of a catalog. A date names that day's largest event. It is followed for a year, or up to a shock that starts a sequence of its own, unless --end-days is given.")
        @Nullable
        String mainshock;

        @Option(
                names = "--radius-km",
                paramLabel = "R",
                description =
                        "With --mainshock: how far aftershocks lie. By default two rupture lengths, and at least 10.")
        @Nullable
        Double radiusKm;
    }

    static MainshockCut of(
            CatalogSettings settings,
            String mainshock,
            @Nullable Double radiusKm,
            @Nullable Double startDays,
            @Nullable Double endDays,
            PrintWriter err) {
        LoadedCatalog catalog = LoadedCatalog.load(settings);
        CatalogOptions.warn(catalog.remarks(), err);
        Events events = catalog.events();
        int row = MainshockLookup.row(events, mainshock);
        Instant stated = settings.end();
        double observed = Time.days(
                (stated == null ? events.times()[events.size() - 1] : Time.micros(stated)) - events.times()[row]);
        if (endDays != null && endDays > observed) {
            CatalogOptions.warn(
                    List.of(String.format(
                            Locale.ROOT,
                            "the catalog ends %.4g days after the mainshock, so the fit ends there. If it was observed for longer, give that time as --end",
                            observed)),
                    err);
        }
        Vicinity vicinity = Vicinity.of(
                events,
                row,
                radiusKm != null ? radiusKm : Rupture.sequenceRadiusKm(events.magnitudes()[row]),
                Math.min(observed, endDays != null ? endDays : Time.DAYS_PER_YEAR));
        if (startDays != null && startDays >= vicinity.days()) {
            throw new UserError(String.format(
                    Locale.ROOT,
                    "--start-days must be under the %.4g days for which the mainshock is followed.",
                    vicinity.days()));
        }
        return of(vicinity, settings.minMagnitude(), startDays);
    }

    /** Without a least magnitude, it takes that, and the start unless one is given, from which no aftershocks seem to be missed. */
    private static MainshockCut of(Vicinity vicinity, @Nullable Double least, @Nullable Double startDays) {
        if (least != null) {
            return new MainshockCut(vicinity, least, startDays, false);
        }
        MainshockCut whole = new MainshockCut(
                vicinity, Arrays.stream(vicinity.events().magnitudes()).min().orElseThrow(), startDays, false);
        SequenceFile all = whole.sequence();
        return MissedAftershocks.advice(all.lagsDays(), all.magnitudes(), startDays)
                .map(cut -> new MainshockCut(vicinity, cut.minMagnitude(), cut.startDays(), true))
                .orElse(whole);
    }

    /** The same mainshock, followed for less long, with the user's least magnitude and start if there are any. */
    MainshockCut until(double days, @Nullable Double least, @Nullable Double start) {
        return of(vicinity.until(days), least, start);
    }

    SequenceFile sequence() {
        int[] rows = counted();
        return new SequenceFile(
                Arrays.stream(rows).mapToDouble(vicinity::lagDays).toArray(),
                Rows.pick(vicinity.events().magnitudes(), rows),
                vicinity.magnitude(),
                List.of());
    }

    LagWindow window() {
        return new LagWindow(
                startDays != null
                        ? startDays
                        : Arrays.stream(sequence().lagsDays()).findFirst().orElse(0),
                vicinity.days(),
                null);
    }

    List<String> facts() {
        return Stream.concat(
                        vicinity.facts().stream(),
                        vicinity.b(minMagnitude, window().startDays()).stream()
                                .map(b -> String.format(
                                        Locale.ROOT,
                                        "b of the aftershocks from M %s: %.2f ± %.2f.",
                                        minMagnitude,
                                        b.b(),
                                        b.stdError())))
                .toList();
    }

    /** What the user did not choose, and should know. */
    List<String> choices() {
        return advised
                ? List.of(
                        "The fit takes M " + minMagnitude + " and up from " + TableValues.plain(window().startDays())
                                + " days, where no aftershocks seem to be missed. --min-magnitude and --start-days change that.")
                : List.of();
    }

    List<String> warnings(boolean ofDuplicates) {
        return Stream.concat(
                        ofDuplicates ? LikelyDuplicates.warnings(vicinity.events()).stream() : Stream.empty(),
                        vicinity.warnings(minMagnitude).stream())
                .toList();
    }

    /** Its magnitude, time and id. */
    String describe(LaterShock shock) {
        return MainshockLookup.describe(vicinity.events(), counted()[shock.row()]);
    }

    private int[] counted() {
        return Arrays.stream(vicinity.aftershocks())
                .filter(row -> Magnitudes.reaches(vicinity.events().magnitudes()[row], minMagnitude))
                .toArray();
    }
}
