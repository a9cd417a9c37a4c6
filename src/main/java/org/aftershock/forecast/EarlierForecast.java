package org.aftershock.forecast;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.aftershock.catalog.Time;

/**
 * What the same method would have said of a sequence at an earlier time, from the events known then, and what came.
 *
 * @param end a week after the start, or else the time up to which events are known
 * @param least the magnitude from which events count: 3, or more if the network then missed such events
 */
public record EarlierForecast(long start, long end, double least, int low, int high, int came) {
    private static final double HOUR = 1 / 24.0;

    /** An hour, a day, a week and a month after the named event, and an hour after a later mainshock. */
    public static List<EarlierForecast> of(SequenceForecast now) {
        long named = now.events().times()[now.named()];
        long known = Math.min(now.issued(), now.catalog().until());
        return LongStream.concat(
                        DoubleStream.of(HOUR, 1, 7, 30).mapToLong(days -> named + Time.micros(days)),
                        LongStream.of(Math.max(named, now.origin()) + Time.micros(HOUR)))
                .filter(issued -> issued + Time.micros(2 * HOUR) <= known)
                .sorted()
                .distinct()
                .parallel()
                .mapToObj(issued ->
                        of(now.forecaster().issue(now.catalog(), now.named(), issued, now.detection()), known))
                .toList();
    }

    private static EarlierForecast of(SequenceForecast then, long known) {
        long end = Math.min(known, then.end(SequenceForecast.WEEK));
        double missed = then.detection().completeness(then.magnitude(), Time.days(then.start() - then.origin()));
        double least = Math.max(3, Math.ceil(2 * missed - 1e-6) / 2);
        CountDistribution counts = then.countsUntil(end, least);
        return new EarlierForecast(
                then.start(),
                end,
                least,
                counts.fractile(0.025),
                counts.fractile(0.975),
                then.happenedUntil(end, least).orElseThrow());
    }

    public boolean held() {
        return came >= low && came <= high;
    }
}
