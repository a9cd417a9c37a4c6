package org.aftershock.forecast;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Column;
import org.aftershock.contract.Table;

/** The {@code sequence_forecasts} table. */
@Table(
        name = "sequence_forecasts",
        about =
                "The forecast of each active sequence, by window and magnitude. It is statistical: no prediction, and no official advisory.")
public record SequenceForecastRow(
        @Column("The sequence's largest event") String mainshockId,
        @Column(value = "Its time", unit = "UTC") Instant mainshockTime,
        @Column("Its magnitude") double mainshockMagnitude,

        @Column(value = "The centre of the zone", unit = "degrees")
        double latitude,

        @Column(value = "The centre of the zone", unit = "degrees")
        double longitude,

        @Column(value = "Its radius", unit = "km") double radiusKm,

        @Column(value = "The start of the window", unit = "UTC")
        Instant start,

        @Column(value = "Its length", unit = "days") long days,
        @Column("Events count from this magnitude up") double magnitude,
        @Column("The chance of at least one") double probability,
        @Column("Their median number") long median,
        @Column("The lower end of the 95% range") long low,
        @Column("Its upper end") long high,

        @Column("The name of the page and of the JSON in forecast-pages, without its ending")
        String file)
        implements Serializable {

    public static List<SequenceForecastRow> of(SequenceForecast forecast, String file) {
        AftershockZone zone = forecast.zone();
        return SequenceForecast.SPANS.stream()
                .flatMap(span -> forecast.magnitudes().stream().map(least -> {
                    CountDistribution counts = forecast.counts(span, least);
                    return new SequenceForecastRow(
                            forecast.events().ids().get(forecast.mainshock()),
                            Time.instant(forecast.origin()),
                            forecast.magnitude(),
                            zone.latitude(),
                            zone.longitude(),
                            zone.radiusKm(),
                            Time.instant(forecast.start()),
                            span.days(),
                            least,
                            counts.probability(),
                            counts.fractile(0.5),
                            counts.fractile(0.025),
                            counts.fractile(0.975),
                            file);
                }))
                .toList();
    }
}
