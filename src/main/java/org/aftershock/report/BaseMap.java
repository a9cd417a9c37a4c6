package org.aftershock.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.Stream;
import org.aftershock.report.page.Axis;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Mark;
import org.aftershock.report.page.Plot;
import org.aftershock.report.page.Series;
import org.aftershock.report.page.Series.Kind;

/** An equirectangular view with its land and coasts. The aspect is the length of a degree of latitude over one of longitude. */
record BaseMap(Coastlines.Box box, double aspect) {
    private static final double WORLDWIDE_GAP_DEGREES = 30;

    /** A worldwide map is cut in the Atlantic, which leaves the Pacific's rim whole. */
    private static final double WORLD_WEST = -24;

    /** The view of some places with a margin in degrees: true to shape at its middle latitude, and cut along their widest empty meridians. */
    static BaseMap around(double[] latitudes, double[] longitudes, double margin) {
        DoubleSummaryStatistics north = Arrays.stream(latitudes).summaryStatistics();
        double[] across = ends(longitudes);
        double middle = (across[0] + across[1]) / 2;
        double centre = (north.getMin() + north.getMax()) / 2;
        double aspect = across[1] - across[0] > 180 ? 1 : aspect(centre);
        double tall = 1.08 * (north.getMax() - north.getMin()) + 2 * margin;
        double wide = Math.min(360, Math.max(1.08 * (across[1] - across[0]) + 2 * margin, 1.2 * aspect * tall));
        tall = Math.max(tall, Math.min(0.68 * wide / aspect, 150));
        return new BaseMap(
                new Coastlines.Box(
                        middle - wide / 2,
                        middle + wide / 2,
                        Math.max(-90, centre - tall / 2),
                        Math.min(90, centre + tall / 2)),
                aspect);
    }

    /** The western and eastern ends of the places; the second may pass 180. */
    private static double[] ends(double[] longitudes) {
        double[] sorted = Arrays.stream(longitudes).distinct().sorted().toArray();
        double[] ends = {sorted[0], sorted[sorted.length - 1]};
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i - 1] + 360 - sorted[i] < ends[1] - ends[0]) {
                ends = new double[] {sorted[i], sorted[i - 1] + 360};
            }
        }
        return ends[1] - ends[0] > 360 - WORLDWIDE_GAP_DEGREES ? new double[] {WORLD_WEST, WORLD_WEST + 360} : ends;
    }

    /** How much of the page it needs. */
    Block.Width width() {
        return box.east() - box.west() > 200 ? Block.Width.FULL : Block.Width.HALF;
    }

    /** A square with this centre and side, in degrees. */
    float[] cell(double latitude, double longitude, double side, double value) {
        double x = east(longitude);
        return Series.cell(x - side / 2, latitude - side / 2, x + side / 2, latitude + side / 2, value);
    }

    /** A ring that does not cross the dateline, given as longitude and latitude in turn. */
    float[] path(double[] ring) {
        double shift = east(ring[0]) - ring[0];
        float[] path = new float[ring.length];
        for (int k = 0; k < path.length; k++) {
            path[k] = (float) (ring[k] + (k % 2 == 0 ? shift : 0));
        }
        return path;
    }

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

    /** Land and coasts, over which the caller draws. */
    Plot plot(String label) {
        return plot(label, Stream.of());
    }

    /** The series lies over the land and under the coasts. */
    Plot plot(Series first) {
        return plot("", Stream.of(first));
    }

    Plot plot(String label, Stream<Series> under) {
        Coastlines coasts = Coastlines.within(box);
        Plot plot = new Plot(
                        label,
                        Axis.of("Longitude (degrees)", Axis.Scale.LONGITUDE)
                                .from(box.west())
                                .to(box.east()),
                        Axis.of("Latitude (degrees)", Axis.Scale.LATITUDE)
                                .from(box.south())
                                .to(box.north()))
                .aspect(aspect)
                .add(Series.paths("land", Kind.LAND, "#f3f0e8", coasts.land()).unlisted())
                .add(Series.paths("inland seas", Kind.LAND, "#ffffff", coasts.seas())
                        .unlisted());
        under.forEach(plot::add);
        return plot.add(Series.paths(
                        "coast",
                        Kind.COAST,
                        "#6b6558",
                        Stream.concat(coasts.land().stream(), coasts.seas().stream())
                                .toList())
                .unlisted());
    }
}
