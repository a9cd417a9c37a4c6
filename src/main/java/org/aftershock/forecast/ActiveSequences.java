package org.aftershock.forecast;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Time;
import org.aftershock.catalog.Vicinity;
import org.aftershock.contract.Key;
import org.aftershock.contract.Require;

/** The {@code forecast.sequences} section of a job, which says what sequences are still active. */
public record ActiveSequences(
        @Key("A sequence is active if it has had an event from this magnitude up")
        double minMagnitude,

        @Key("Within so many days before the forecast") double withinDays,

        @Key("The USGS's tectonic regime, whose prior is taken")
        String regime)
        implements Serializable {
    public static final ActiveSequences DEFAULTS =
            new ActiveSequences(SequenceForecast.DAMAGING, 90, EtasPrior.GLOBAL.name());

    /** Each has a page of over a megabyte. */
    private static final int MOST = 1000;

    public ActiveSequences {
        Require.within("min_magnitude", minMagnitude, -5, 10);
        Require.within("within_days", withinDays, 0.001, 3652.5);
        Require.that(
                EtasPrior.names().contains(regime.toUpperCase(Locale.ROOT)),
                "regime",
                "must be one of " + String.join(", ", EtasPrior.names()));
    }

    /** The events that can start such a sequence, or shape its zone. */
    public Events candidates(Events events, long issued) {
        long from = issued - Time.micros(withinDays + Vicinity.FORESHOCK_DAYS);
        return events.where(i -> events.times()[i] >= from
                && events.times()[i] <= issued
                && Magnitudes.reaches(events.magnitudes()[i], minMagnitude - 1));
    }

    /** The sequences, largest first. An event in the zone of a larger one belongs to that. The candidates are in time order. */
    public List<FollowedSequence> among(Events candidates, long issued) {
        List<FollowedSequence> found = new ArrayList<>();
        for (int row : candidates.largestFirst()) {
            if (Magnitudes.reaches(candidates.magnitudes()[row], minMagnitude)
                    && Time.days(issued - candidates.times()[row]) <= withinDays
                    && found.stream().noneMatch(larger -> larger.zone().holds(candidates, row))) {
                FollowedSequence sequence = FollowedSequence.of(candidates, row, issued, null);
                if (found.stream().noneMatch(other -> other.mainshock() == sequence.mainshock())) {
                    found.add(sequence);
                }
                Require.that(
                        found.size() <= MOST,
                        "forecast.sequences.min_magnitude",
                        "gives over 1,000 active sequences. Raise it");
            }
        }
        return found;
    }
}
