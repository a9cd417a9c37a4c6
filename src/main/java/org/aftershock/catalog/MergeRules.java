package org.aftershock.catalog;

import java.io.Serializable;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import org.aftershock.contract.Key;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Require;
import org.aftershock.contract.UserError;
import org.jspecify.annotations.Nullable;

/** The job's {@code catalog.merge}: how the records of several sources become one catalog. */
public record MergeRules(
        @Key("No pair lies farther apart in time. Without it: 60 s, and more for a large rupture") @Nullable
        Double maxSeconds,

        @Key("No pair lies farther apart. Without it: 200 km, and more for a large rupture") @Nullable
        Double maxKm,

        @Key("No pair's magnitudes differ by more") double maxMagnitudeDifference,

        @Key("The least odds that a pair is one earthquake; 0 takes the best pairs within the limits, however unlikely")
        double minOdds,

        @Key("How magnitudes are brought to one scale") Scale magnitudes,

        @Key("For each source, the zone of the clock that its times were written by, such as [UTC, Asia/Tokyo]")
        List<String> clocks)
        implements Serializable {
    public static final MergeRules DEFAULTS = new MergeRules(null, null, 2, 1, Scale.AS_GIVEN, List.of());

    /** A set of sources is the bits of a long. */
    public static final int MOST_SOURCES = Long.SIZE;

    public static final double LONGEST_SECONDS = 900;

    private static final double USUAL_SECONDS = 60;
    private static final double USUAL_KM = 200;

    /** The ways to bring magnitudes to one scale. */
    public enum Scale {
        AS_GIVEN,
        REGRESSION,
        SCORDILIS_2006,
        WEATHERILL_2016
    }

    public MergeRules {
        Require.within("max_seconds", maxSeconds, 0, LONGEST_SECONDS);
        Require.within("max_km", maxKm, 0, 5000);
        Require.within("max_magnitude_difference", maxMagnitudeDifference, 0, 10);
        Require.atLeast("min_odds", minOdds, 0);
        clocks = List.copyOf(clocks);
        clocks.forEach(name -> Time.zone("clocks", name));
    }

    public MatchLimits limits() {
        return new MatchLimits(
                Objects.requireNonNullElse(maxSeconds, USUAL_SECONDS),
                maxSeconds == null,
                Objects.requireNonNullElse(maxKm, USUAL_KM),
                maxKm == null,
                maxMagnitudeDifference);
    }

    public ZoneId clock(int source) {
        return clocks.isEmpty() ? ZoneOffset.UTC : Time.zone("clocks", clocks.get(source));
    }

    /** Refuses a number of sources that cannot be merged under these rules. */
    public void requireSources(int count) {
        if (count < 2 || count > MOST_SOURCES) {
            throw new UserError("A merge takes 2 to " + MOST_SOURCES + " sources, not " + count
                    + ". Give one for each agency: a file, a folder, or a glob in quotes.");
        }
        if (!clocks.isEmpty() && clocks.size() != count) {
            throw Problem.CLOCKS_UNLIKE_SOURCES.refusal(clocks.size(), count);
        }
    }
}
