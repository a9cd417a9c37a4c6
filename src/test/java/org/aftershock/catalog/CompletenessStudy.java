package org.aftershock.catalog;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Sets the automatic completeness against catalogs whose steps are known. The argument is the number of catalogs. */
public final class CompletenessStudy {
    private static final int YEARS = 24;

    private CompletenessStudy() {}

    public static void main(String[] args) {
        for (int kind = 0; kind < 8; kind++) {
            int flags = kind;
            double[] errors = IntStream.range(0, Integer.parseInt(args[0]))
                    .boxed()
                    .flatMapToDouble(seed -> Arrays.stream(errors(8L * seed + flags)))
                    .toArray();
            System.out.printf(
                    Locale.ROOT,
                    "%s edge, %s, %s: %.2f%% of the months over 0.1 too low, at worst by %.1f; %.1f%% within 0.3; mean error %+.2f%n",
                    (kind & 1) == 0 ? "sharp" : "gradual",
                    (kind & 2) == 0 ? "no sequence" : "dense sequence",
                    (kind & 4) == 0 ? "tenths" : "half units favoured",
                    100.0
                            * Arrays.stream(errors)
                                    .filter(error -> error < -0.101)
                                    .count()
                            / errors.length,
                    -Arrays.stream(errors).min().orElseThrow(),
                    100.0
                            * Arrays.stream(errors)
                                    .filter(error -> Math.abs(error) < 0.301)
                                    .count()
                            / errors.length,
                    Arrays.stream(errors).average().orElseThrow());
        }
    }

    /**
     * The estimate less the truth in each month, for a network that improves twice. The seed's last three bits ask for
     * detection that fades over 0.4 units, a local sequence recorded 1.2 units lower, and a third of the magnitudes in half units.
     */
    static double[] errors(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] levels = {3.0 + random.nextInt(6) / 10.0, 0, 0};
        levels[1] = levels[0] - random.nextInt(3, 8) / 10.0;
        levels[2] = levels[1] - random.nextInt(3, 8) / 10.0;
        int[] changes = {12 * random.nextInt(6, 10) + random.nextInt(12), 12 * random.nextInt(14, 18)};
        IntToDoubleFunction truth = month -> levels[month < changes[0] ? 0 : month < changes[1] ? 1 : 2];
        Events.Builder events = new Events.Builder();
        int sequence = random.nextInt(12 * YEARS - 6);
        for (int month = 0; month < 12 * YEARS; month++) {
            double mc = truth.applyAsDouble(month);
            add(events, random, seed, month, mc, 10 * Math.pow(10, levels[0] - mc), 6);
            if ((seed & 2) != 0 && month >= sequence && month < sequence + 6) {
                add(events, random, seed, month, mc - 1.2, 100 * Math.pow(10, levels[0] - mc), 0.3);
            }
        }
        Completeness found = Completeness.estimated(MagnitudeCounts.of(events.build()));
        return IntStream.range(0, 12 * YEARS)
                .mapToDouble(month -> found.at(start(month)) - truth.applyAsDouble(month))
                .toArray();
    }

    /** So many events above the completeness, with b = 1. */
    private static void add(
            Events.Builder events,
            SplittableRandom random,
            long seed,
            int month,
            double mc,
            double count,
            double degrees) {
        double fade = (seed & 1) == 0 ? 0 : 0.4;
        for (int k = 0; k < count * Math.pow(10, fade); k++) {
            double excess = random.nextExponential() / Math.log(10) - fade;
            double magnitude = mc - 0.05 + excess;
            double step = (seed & 4) != 0 && random.nextInt(3) == 0 ? 0.5 : 0.1;
            if (excess >= 0 || random.nextDouble() < Math.pow(1 + excess / fade, 1.5)) {
                events.add(
                        "",
                        random.nextLong(start(month), start(month + 1)),
                        40 + random.nextDouble(degrees),
                        10 + random.nextDouble(degrees),
                        0,
                        step * Math.rint(magnitude / step));
            }
        }
    }

    private static long start(int month) {
        return Time.startOfMonth(1990 + month / 12, 1 + month % 12);
    }
}
