package org.aftershock.cli;

import org.aftershock.job.JobFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Short flags for the job keys that users change most. */
final class CatalogFilters {
    @Option(
            names = "--min-magnitude",
            paramLabel = "M",
            description = "Set aside smaller events. Also the completeness, unless that is set.")
    private @Nullable String minMagnitude;

    @Option(
            names = "--start",
            paramLabel = "TIME",
            description = "Set aside earlier events, as in 1992 or 1992-06-28T11:57Z.")
    private @Nullable String start;

    @Option(
            names = "--end",
            paramLabel = "TIME",
            description = "Set aside events from this time on; observation ends here.")
    private @Nullable String end;

    @Option(
            names = "--region",
            paramLabel = "AREA",
            description = "Set aside events outside west,east,south,north, or outside the polygons of a GeoJSON file.")
    private @Nullable String region;

    @Option(
            names = "--min-depth",
            paramLabel = "KM",
            description = "Set aside shallower events, and those without a depth.")
    private @Nullable String minDepth;

    @Option(
            names = "--max-depth",
            paramLabel = "KM",
            description = "Set aside deeper events, and those without a depth.")
    private @Nullable String maxDepth;

    JobFile applyTo(JobFile job) {
        return job.flag("--min-magnitude", "catalog.min_magnitude", minMagnitude)
                .flag("--start", "catalog.start", start)
                .flag("--end", "catalog.end", end)
                .flag("--region", "catalog.region", region)
                .flag("--min-depth", "catalog.min_depth_km", minDepth)
                .flag("--max-depth", "catalog.max_depth_km", maxDepth);
    }
}
