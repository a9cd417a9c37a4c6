package org.aftershock.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Texts;
import org.aftershock.files.LocalLocation;
import org.aftershock.files.Location;
import org.aftershock.partition.PlainRules;
import org.aftershock.selection.LinkRow;
import org.aftershock.stage.ingest.EventRow;
import org.aftershock.store.Output;
import org.aftershock.store.TableFolder;

/** Checks sampled links of a run with the default nearest-neighbor settings against every earlier event. */
public final class LinkAudit {
    private LinkAudit() {}

    /** Arguments: the run's folder, and how many links to check. */
    public static void main(String[] args) throws IOException {
        List<String> wrong = mismatches(Output.open(LocalLocation.of(Path.of(args[0]))), Integer.parseInt(args[1]));
        wrong.forEach(System.out::println);
        System.out.println(wrong.size() + " of " + args[1] + " sampled links differ from brute force");
        System.exit(wrong.isEmpty() ? 0 : 1);
    }

    static List<String> mismatches(Output output, int samples) throws IOException {
        List<Events> blocks = new ArrayList<>();
        for (Location file : output.table(EventRow.class).files("")) {
            blocks.add(EventRow.read(file));
        }
        List<PlainRules.Quake> quakes = PlainRules.quakes(Events.concat(blocks));
        int[] chosen = new SplittableRandom(1)
                .ints(1, quakes.size())
                .distinct()
                .limit(samples)
                .toArray();
        Map<String, String> parents = new HashMap<>();
        Arrays.stream(chosen).forEach(i -> parents.put(quakes.get(i).id(), null));
        for (Location file : output.table(LinkRow.class).files("nearest-neighbor_")) {
            TableFolder.scan(file, in -> {
                Texts ids = in.texts("event_id");
                Texts parentIds = in.texts("parent_id");
                IntStream.range(0, in.rows()).forEach(i -> parents.replace(ids.get(i), parentIds.get(i)));
            });
        }
        long[] times = quakes.stream().mapToLong(PlainRules.Quake::time).toArray();
        double[] sines = quakes.stream()
                .mapToDouble(quake -> Math.sin(Math.toRadians(quake.latitude())))
                .toArray();
        double[] scales = quakes.stream()
                .mapToDouble(quake -> Math.pow(10, -quake.magnitude()) / (365.25 * 86_400e6))
                .toArray();
        return Arrays.stream(chosen)
                .parallel()
                .mapToObj(i -> {
                    String expected = nearest(quakes, times, sines, scales, i);
                    return expected.equals(parents.get(quakes.get(i).id()))
                            ? null
                            : quakes.get(i) + " has the parent "
                                    + parents.get(quakes.get(i).id()) + ", not " + expected;
                })
                .filter(Objects::nonNull)
                .toList();
    }

    /** Every earlier event is looked at; the full formula is spared where the distance along the Earth's axis rules it out. */
    private static String nearest(
            List<PlainRules.Quake> quakes, long[] times, double[] sines, double[] scales, int child) {
        String best = "";
        double least = Double.POSITIVE_INFINITY;
        for (int i = child - 1; i >= 0; i--) {
            double km = Math.max(0.001, 6370 * Math.abs(sines[i] - sines[child]));
            double scale = (double) (times[child] - times[i]) * scales[i];
            if (scale > 0 && scale * Math.min(km * km, km * Math.sqrt(km)) <= least * 1.001) {
                double proximity =
                        scale * Math.pow(Math.max(0.001, quakes.get(i).km(quakes.get(child))), 1.6);
                if (proximity <= least * (1 + 1e-12)) {
                    least = proximity;
                    best = quakes.get(i).id();
                }
            }
        }
        return best;
    }
}
