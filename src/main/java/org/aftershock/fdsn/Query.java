package org.aftershock.fdsn;

import java.net.URI;
import java.time.Instant;
import java.util.List;
import org.aftershock.catalog.Csv;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Region;
import org.aftershock.contract.Names;
import org.aftershock.fdsn.FetchSettings.ReplyFormat;
import org.aftershock.ingest.CatalogRow;
import org.jspecify.annotations.Nullable;

/**
 * Builds the requests for one time window, and applies the same filters again to the reply. Requests ask for slightly
 * more than is wanted, because some services take bounds as strict and some round what they report.
 */
record Query(Service service, FetchSettings settings) {
    private static final long MICROS_PER_SECOND = 1_000_000;
    private static final double MARGIN = 0.001;

    /** Two requests for a box that crosses the dateline, since not every service takes longitudes past 180. */
    List<URI> urls(TimeWindow window, ReplyFormat format) {
        // Under nodata=404, a wrong address could not be told from a window without events.
        String address = service.query().toString().replaceAll("(?i)(?<=[?&]nodata=)404", "204");
        String common = address + (service.query().getRawQuery() == null ? "?" : "&")
                + "starttime=" + second(Math.floorDiv(window.start(), MICROS_PER_SECOND) - 1)
                + "&endtime=" + second(-Math.floorDiv(-window.end(), MICROS_PER_SECOND))
                + "&format=" + Names.of(format)
                + bound("minmagnitude", settings.minMagnitude(), -MARGIN)
                + bound("mindepth", settings.minDepthKm(), -MARGIN)
                + bound("maxdepth", settings.maxDepthKm(), MARGIN);
        return boxes().stream().map(box -> URI.create(common + box)).toList();
    }

    /** An event of unknown depth or magnitude fails a bound on it. */
    boolean wants(CatalogRow row) {
        return !Double.isNaN(row.latitude())
                && (settings.region() == null || settings.region().contains(row.latitude(), row.longitude()))
                && (settings.minMagnitude() == null || Magnitudes.reaches(row.magnitude(), settings.minMagnitude()))
                && (settings.minDepthKm() == null || row.depthKm() >= settings.minDepthKm())
                && (settings.maxDepthKm() == null || row.depthKm() <= settings.maxDepthKm());
    }

    /** What decides which events a folder holds, apart from time. */
    String identity() {
        Region box = settings.region();
        return service.query()
                + (box == null
                        ? ""
                        : " region=" + box.west() + "," + box.east() + "," + box.south() + "," + box.north())
                + (bound("min_magnitude", settings.minMagnitude(), 0)
                                + bound("min_depth_km", settings.minDepthKm(), 0)
                                + bound("max_depth_km", settings.maxDepthKm(), 0))
                        .replace('&', ' ');
    }

    private List<String> boxes() {
        Region region = settings.region();
        if (region == null) {
            return List.of("");
        }
        String latitudes = bound("minlatitude", region.south(), 0) + bound("maxlatitude", region.north(), 0);
        if (region.widthDegrees() == 360) {
            return List.of(latitudes);
        }
        double west = region.west() - 360 * Math.floor((region.west() + 180) / 360);
        double east = west + region.widthDegrees();
        return east <= 180
                ? List.of(latitudes + longitudes(west, east))
                : List.of(latitudes + longitudes(west, 180), latitudes + longitudes(-180, east - 360));
    }

    private static String longitudes(double west, double east) {
        return bound("minlongitude", west, 0) + bound("maxlongitude", east, 0);
    }

    private static String bound(String name, @Nullable Double value, double margin) {
        return value == null ? "" : "&" + name + "=" + Csv.cell(Math.rint((value + margin) * 1e9) / 1e9);
    }

    private static String second(long epochSecond) {
        return Instant.ofEpochSecond(epochSecond).toString().replace("Z", "");
    }
}
