package org.aftershock.report;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Sphere;
import org.aftershock.forecast.AftershockZone;
import org.aftershock.forecast.SequenceForecast;
import org.aftershock.report.page.Colours;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Series.Kind;

/** The map of a forecast's zone, with the events in it and the large ones near it. */
final class ZoneMap {
    private static final int MOST_POINTS = 2000;
    private static final int MOST_RINGS = 30;

    private ZoneMap() {}

    static Plot of(SequenceForecast forecast) {
        AftershockZone zone = forecast.zone();
        Events events = forecast.events();
        int[] large = Arrays.stream(forecast.largeSoFar()).limit(MOST_RINGS).toArray();
        double reachKm = 1.15
                * Arrays.stream(large)
                        .mapToDouble(row -> zone.distanceKm(events, row))
                        .reduce(zone.radiusKm(), Math::max);
        double tall = Math.toDegrees(reachKm / Sphere.RADIUS_KM);
        double aspect = BaseMap.aspect(zone.latitude());
        double wide = Math.min(180, 1.35 * tall * aspect);
        BaseMap map = new BaseMap(
                new Coastlines.Box(
                        zone.longitude() - wide,
                        zone.longitude() + wide,
                        Math.max(-90, zone.latitude() - tall),
                        Math.min(90, zone.latitude() + tall)),
                aspect);
        IntFunction<Mark> ring = row -> map.mark(events.latitudes()[row], events.longitudes()[row])
                .sized(Math.max(3, 8 - 3 * (forecast.magnitude() - events.magnitudes()[row])))
                .labelled("magnitude " + NumberText.fixed(events.magnitudes()[row], 1) + ", "
                        + SequenceText.minute(events.times()[row]) + " UTC");
        Events small = zone.between(events, events.times()[forecast.sequence().first()], forecast.issued());
        return map.plot(Kind.POINTS.of(
                        small.size() > MOST_POINTS ? "the 2,000 largest earthquakes so far" : "earthquakes so far",
                        Colours.BLUE,
                        Arrays.stream(small.largestFirst())
                                .limit(MOST_POINTS)
                                .mapToObj(i -> map.mark(small.latitudes()[i], small.longitudes()[i])
                                        .sized(1.4))))
                .add(Kind.DASHED.of(
                        "edge of the forecast",
                        Colours.RED,
                        IntStream.rangeClosed(0, 120)
                                .mapToObj(k -> zone.moved(zone.radiusKm(), Math.PI * k / 60))
                                .map(edge -> map.mark(edge.latitude(), edge.longitude()))))
                .add(Kind.RINGS.of(
                        "large earthquakes", Colours.INK, Arrays.stream(large).mapToObj(ring)))
                .add(Kind.POINTS.of("mainshock", Colours.RED, Stream.of(ring.apply(forecast.mainshock()))));
    }
}
