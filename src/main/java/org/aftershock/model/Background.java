package org.aftershock.model;

import java.io.Serializable;
import java.time.Instant;
import java.time.ZoneOffset;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Key;
import org.aftershock.contract.Require;
import org.jspecify.annotations.Nullable;

/** The untriggered events of a simulation: a Poisson process in time, and one optional mainshock at the start. */
public record Background(
        @Key("even: in a square, whose border ends any cascade that crosses it; worldwide: over the whole sphere")
        Epicentres layout,

        @Key("Start of the catalog") Instant start,
        @Key("Span of the catalog, years") double years,
        @Key("Rate of background events, per day") double eventsPerDay,
        @Key("Latitude of the square's centre, degrees") double latitude,
        @Key("Longitude of the square's centre, degrees") double longitude,
        @Key("Side of the square, km") double sideKm,

        @Key("Width of the strip inside the square's border that has no background, km")
        double marginKm,

        @Key("Standard deviation of the scatter about epicentres drawn from a catalog, km")
        double smoothingKm,

        @Key("Depth of every event, km") double depthKm,

        @Key("Magnitude of one event placed at the centre at the start") @Nullable
        Double mainshockMagnitude)
        implements Serializable {
    public static final Background DEFAULTS =
            new Background(Epicentres.EVEN, Time.parse("1990"), 30, 2, 34.5, -117.5, 600, 60, 5, 10, null);

    /** How epicentres are spread when no catalog supplies them. */
    public enum Epicentres {
        EVEN,
        WORLDWIDE
    }

    public Background {
        Require.within("years", years, 1e-6, 7000);
        int year = start.atOffset(ZoneOffset.UTC).getYear();
        Require.that(year >= 1 && year + years < 9999, "start", "must keep the catalog within the years 1 to 9998");
        Require.atLeast("events_per_day", eventsPerDay, 0);
        Require.within("latitude", latitude, -90, 90);
        Require.within("longitude", longitude, -360, 360);
        Require.within("side_km", sideKm, 0.001, 15_000);
        Require.atLeast("margin_km", marginKm, 0);
        Require.that(2 * marginKm <= sideKm, "margin_km", "must be at most half of side_km, not " + marginKm);
        Require.within("smoothing_km", smoothingKm, 0, 1000);
        Require.within("depth_km", depthKm, 0, 800);
        Require.within("mainshock_magnitude", mainshockMagnitude, -5, 11);
        Require.that(
                eventsPerDay > 0 || mainshockMagnitude != null,
                "events_per_day",
                "must be above 0 unless mainshock_magnitude is set");
    }

    double days() {
        return years * Time.DAYS_PER_YEAR;
    }

    long end() {
        return Time.micros(start) + Time.micros(days());
    }
}
