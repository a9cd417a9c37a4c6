package org.aftershock.cli;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.aftershock.contract.UserError;
import org.aftershock.fdsn.Fetch;
import org.aftershock.fdsn.FetchSettings;
import org.aftershock.files.LocalLocation;
import org.aftershock.job.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "fetch",
        description = "Downloads events from an FDSN event service into a folder. Run it again to resume.",
        footer = {
            "%nExamples:",
            "  aftershock fetch --service usgs --start 2019 --min-magnitude 5 --out world",
            "  aftershock fetch --service geonet --start 2016-11-13 --end 2017-11-13 \\",
            "      --region 172,175,-43.5,-41 --max-depth-km 40 --out kaikoura",
            "%ndocs/fetch.md lists the services and the keys."
        })
final class FetchCommand extends Subcommand {
    @Option(
            names = "--service",
            required = true,
            paramLabel = "NAME|URL",
            description = "usgs, geonet, ingv, emsc, scedc, isc, or a service's URL.")
    private String service;

    @Option(names = "--start", required = true, paramLabel = "TIME", description = "The first time, in UTC.")
    private Instant start;

    @Option(names = "--end", paramLabel = "TIME", description = "Stop just before this time. Default: now.")
    private @Nullable Instant end;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "A new folder, or an earlier fetch's.")
    private Path out;

    @Option(names = "--min-magnitude", paramLabel = "M", description = "Only events of at least this magnitude.")
    private @Nullable String minMagnitude;

    @Option(names = "--region", paramLabel = "W,E,S,N", description = "Only events in this box, in degrees.")
    private @Nullable String region;

    @Option(
            names = {"--min-depth-km", "--min-depth"},
            paramLabel = "KM",
            description = "Only events at least this deep.")
    private @Nullable String minDepthKm;

    @Option(
            names = {"--max-depth-km", "--max-depth"},
            paramLabel = "KM",
            description = "Only events at most this deep.")
    private @Nullable String maxDepthKm;

    @Option(
            names = "--again-from",
            paramLabel = "TIME",
            description = "Replace what the folder holds from this time on, as agencies revise and delete events.")
    private @Nullable Instant againFrom;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "A setting such as retries=10. May be repeated.")
    private List<String> pairs = new ArrayList<>();

    @Override
    void run() {
        Fetch.Summary result = new Fetch(settings(), Clock.systemUTC(), new FetchProgress(stderr()))
                .into(LocalLocation.of(out), start, end, againFrom);
        stdout().printf(
                        Locale.ROOT,
                        "Fetched %,d events up to %s; %s holds %,d.%n",
                        result.fetched(),
                        result.end(),
                        out,
                        result.held());
    }

    private FetchSettings settings() {
        List<String> all = new ArrayList<>(pairs);
        add(all, "service", service);
        add(all, "min_magnitude", minMagnitude);
        add(all, "min_depth_km", minDepthKm);
        add(all, "max_depth_km", maxDepthKm);
        if (region != null) {
            String[] edges = region.split("[,/]", -1);
            if (edges.length != 4) {
                throw new UserError("--region must be west,east,south,north, such as -122,-114,32,37, not " + region);
            }
            List<String> names = List.of("west", "east", "south", "north");
            IntStream.range(0, edges.length).forEach(i -> add(all, "region." + names.get(i), edges[i].strip()));
        }
        return Settings.bind(FetchSettings.class, all);
    }

    private static void add(List<String> pairs, String key, @Nullable String value) {
        if (value != null) {
            pairs.add(key + "=" + value);
        }
    }
}
