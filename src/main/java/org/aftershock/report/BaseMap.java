package org.aftershock.report;

import java.util.stream.Stream;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Series;
import org.aftershock.report.page.Series.Kind;

/** An equirectangular view with its land and coasts. The aspect is the length of a degree of latitude over one of longitude. */
record BaseMap(Coastlines.Box box, double aspect) {
    /** The aspect that is true to shape at a latitude. */
    static double aspect(double latitude) {
        return 1 / Math.max(0.2, Math.cos(Math.toRadians(latitude)));
    }

    /** The longitude as this view counts it. */
    double east(double longitude) {
        return longitude + 360 * Math.rint(((box.west() + box.east()) / 2 - longitude) / 360);
    }

    Mark mark(double latitude, double longitude) {
        return Mark.at(east(longitude), latitude);
    }

    /** The series lies over the land and under the coasts. */
    Plot plot(Series first) {
        Coastlines coasts = Coastlines.within(box);
        return new Plot(
                        "",
                        Axis.of("Longitude (degrees)", Axis.Scale.LONGITUDE)
                                .from(box.west())
                                .to(box.east()),
                        Axis.of("Latitude (degrees)", Axis.Scale.LATITUDE)
                                .from(box.south())
                                .to(box.north()))
                .aspect(aspect)
                .add(Series.paths("land", Kind.LAND, "#f3f0e8", coasts.land()).unlisted())
                .add(Series.paths("inland seas", Kind.LAND, "#ffffff", coasts.seas())
                        .unlisted())
                .add(first)
                .add(Series.paths(
                                "coast",
                                Kind.COAST,
                                "#6b6558",
                                Stream.concat(coasts.land().stream(), coasts.seas().stream())
                                        .toList())
                        .unlisted());
    }
}
