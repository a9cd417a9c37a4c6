package org.aftershock.merge;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aftershock.api.Catalog;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Mechanisms;
import org.aftershock.catalog.MergeRules;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Sphere;
import org.aftershock.catalog.Texts;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Prose;
import org.aftershock.engine.Engine;
import org.aftershock.engine.LocalEngine;

/** Two agencies' accounts of one true catalog. Each record keeps the true id behind a letter, so every pair can be checked. */
record NoisyCopies(double seconds, double km, double magnitude, double lagSeconds, double missed) {
    /** The spreads of each copy, so two differ by 1.4 times as much. One record in fifty has five times the error. */
    static final NoisyCopies REGIONAL = new NoisyCopies(0.5, 3, 0.15, 0.8, 0.1);

    static final NoisyCopies WORLDWIDE = new NoisyCopies(2, 15, 0.2, 4, 0.1);

    /** Of the pairs that both copies have, those that were left apart; and the records that were joined to another event's. */
    record Score(long pairs, long missed, long crossed) {
        double wrong() {
            return (double) (missed + crossed) / (double) pairs;
        }

        @Override
        public String toString() {
            return Prose.format("%,d pairs, %d missed, %d false: %.3f%%", pairs, missed, crossed, 100 * wrong());
        }
    }

    Events copy(Events truth, int source, long seed) {
        Random random = new Random(2 * seed + source);
        Events.Builder copy = new Events.Builder();
        for (int i = 0; i < truth.size(); i++) {
            double wide = random.nextDouble() < 0.02 ? 5 : 1;
            double degrees = wide * km / Sphere.KM_PER_DEGREE;
            double latitude = Math.max(-89.9, Math.min(89.9, truth.latitudes()[i] + degrees * random.nextGaussian()));
            if (random.nextDouble() >= missed) {
                copy.add(
                        "ab".charAt(source) + truth.ids().get(i),
                        truth.times()[i]
                                + Math.round(1e6 * (source * lagSeconds + wide * seconds * random.nextGaussian())),
                        latitude,
                        Math.IEEEremainder(
                                truth.longitudes()[i]
                                        + degrees * random.nextGaussian() / Math.cos(Math.toRadians(latitude)),
                                360),
                        truth.depthsKm()[i],
                        Math.rint(100 * (truth.magnitudes()[i] + source * 0.15 + magnitude * random.nextGaussian()))
                                / 100);
            }
        }
        return copy.build().inTimeOrder();
    }

    static Merge merge(List<Events> sources, MergeRules rules, int slices) {
        Engine engine = new LocalEngine();
        List<SourceRecords> records = Lists.of(
                sources.size(),
                k -> SourceRecords.of(
                        k,
                        sources.get(k),
                        Texts.of(Collections.nCopies(sources.get(k).size(), "")),
                        Mechanisms.NONE,
                        new int[sources.get(k).size()],
                        rules.clock(k)));
        return Merge.of(
                engine.tasks(SourceRecords.withTakenIds(records)),
                Lists.of(sources.size(), k -> "source " + k),
                rules,
                count -> slices,
                engine);
    }

    /** Each record's id, with that of the record that stands for it. */
    static Map<String, String> preferred(Merge merge) {
        return merge.blocks().collect().stream()
                .flatMap(block -> IntStream.range(0, block.records().size())
                        .mapToObj(i -> Map.entry(
                                block.records().events().ids().get(i),
                                block.records().events().ids().get(block.preferred()[i]))))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** Over the second copy's records of some true events. */
    static Score score(Map<String, String> preferred, Events some) {
        long[] counts = new long[3];
        for (int i = 0; i < some.size(); i++) {
            String first = "a" + some.ids().get(i);
            String second = "b" + some.ids().get(i);
            String found = preferred.get(second);
            if (found != null) {
                counts[0] += preferred.containsKey(first) ? 1 : 0;
                counts[1] += preferred.containsKey(first) && found.equals(second) ? 1 : 0;
                counts[2] += found.equals(first) || found.equals(second) ? 0 : 1;
            }
        }
        return new Score(counts[0], counts[1], counts[2]);
    }

    /** The day from the event on that begins the fullest day. */
    static Events densestDay(Events truth) {
        long[] times = truth.times();
        int first = IntStream.range(0, times.length)
                .boxed()
                .max(Comparator.comparingInt(i -> Rows.firstAtLeast(times, times[i] + Time.MICROS_PER_DAY) - i))
                .orElseThrow();
        return truth.where(i -> i >= first && times[i] < times[first] + Time.MICROS_PER_DAY);
    }

    /** The study: FOLDER SEED. */
    public static void main(String[] args) {
        Map.of(
                        "horus.csv.gz",
                        REGIONAL,
                        "norcal-1995-2019.csv.gz",
                        REGIONAL,
                        "socal-2008-2026.csv.gz",
                        REGIONAL,
                        "jma-2023-2024.csv.gz",
                        REGIONAL,
                        "comcat-2004-2025.csv.gz",
                        WORLDWIDE,
                        "world_m5.csv.gz",
                        WORLDWIDE)
                .entrySet()
                .stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(entry -> {
                    Events truth = Catalog.read(Path.of(args[0], entry.getKey()).toString())
                            .events();
                    Events day = densestDay(truth);
                    for (NoisyCopies noise : new LinkedHashSet<>(List.of(entry.getValue(), WORLDWIDE))) {
                        Map<String, String> found = preferred(merge(
                                Lists.of(2, source -> noise.copy(truth, source, Long.parseLong(args[1]))),
                                MergeRules.DEFAULTS,
                                4));
                        System.out.printf(
                                "%s, %s: %s; the day from %s: %s%n",
                                entry.getKey(),
                                noise.equals(REGIONAL) ? "regional" : "worldwide",
                                score(found, truth),
                                Time.instant(day.times()[0]),
                                score(found, day));
                    }
                });
    }
}
