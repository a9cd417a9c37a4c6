package org.aftershock.catalog;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the spans in which a catalog has far too few complete events. A window is suspect if it holds under a tenth of what a quiet
 * window of its length holds on both sides of it, so neither a sequence nor a network's growth makes one. The counts merge in any order.
 */
public final class OutageSearch implements Serializable {
    /** The catalog's span is cut into so many steps, which sets the shortest outage that can be found. */
    private static final int STEPS = 1 << 17;

    /** The windows that give the rate on each side, and the fewest that may. */
    private static final int WINDOWS = 12;

    private static final int FEWEST_WINDOWS = 3;

    /** A Poisson process leaves a window that expects so many all but empty about once in 10^8. */
    private static final double FEWEST_EXPECTED = 25;

    private static final double LOW_SHARE = 0.1;

    private final long origin;
    private final long width;

    /** For each step with an event: its number, the count, and the first and last time. */
    private final long[][] steps;

    private OutageSearch(long origin, long width, long[][] steps) {
        this.origin = origin;
        this.width = width;
        this.steps = steps;
    }

    /** Some events of a catalog that runs from a first to a last time. */
    public static OutageSearch of(Events events, Completeness completeness, long first, long last) {
        long width = (last - first) / STEPS + 1;
        long[][] all = new long[STEPS][];
        for (int i = 0; i < events.size(); i++) {
            long time = events.times()[i];
            if (Magnitudes.reaches(events.magnitudes()[i], completeness.at(time))) {
                add(all, (int) ((time - first) / width), 1, time, time);
            }
        }
        return new OutageSearch(first, width, filled(all));
    }

    public OutageSearch merge(OutageSearch other) {
        long[][] all = new long[STEPS][];
        Stream.of(steps, other.steps)
                .flatMap(Stream::of)
                .forEach(step -> add(all, (int) step[0], step[1], step[2], step[3]));
        return new OutageSearch(origin, width, filled(all));
    }

    /** In time order. */
    public List<Outages.OutageRow> rows() {
        long[] before = new long[STEPS + 1];
        for (long[] step : steps) {
            before[(int) step[0] + 1] = step[1];
        }
        Arrays.parallelPrefix(before, Long::sum);
        long[] numbers = Stream.of(steps).mapToLong(step -> step[0]).toArray();
        List<Outages.OutageRow> found = new ArrayList<>();
        for (int length = STEPS / (2 * FEWEST_WINDOWS + 1); length > 0; length = 3 * length / 4) {
            for (int from = FEWEST_WINDOWS * length;
                    from + (FEWEST_WINDOWS + 1) * length <= STEPS;
                    from += 1 + length / 4) {
                double needed = Math.max(FEWEST_EXPECTED, (double) (before[from + length] - before[from]) / LOW_SHARE);
                long around = before[Math.min(STEPS, from + (WINDOWS + 1) * length)]
                        - before[Math.max(0, from - WINDOWS * length)];
                double quiet = (double) around < FEWEST_WINDOWS * needed
                        ? 0
                        : Math.min(quietCount(before, from, length, -1), quietCount(before, from, length, 1));
                if (quiet >= needed) {
                    span(Rows.firstAtLeast(numbers, from + length / 2), quiet / Time.days(length * width))
                            .filter(span -> found.stream()
                                    .noneMatch(other -> span.start().isBefore(other.end())
                                            && other.start().isBefore(span.end())))
                            .ifPresent(found::add);
                }
            }
        }
        return found.stream()
                .sorted(Comparator.comparing(Outages.OutageRow::start))
                .toList();
    }

    /** The count under which a third of the windows on one side lie. */
    private static double quietCount(long[] before, int from, int length, int way) {
        long[] counts = IntStream.rangeClosed(1, WINDOWS)
                .map(k -> from + way * k * length)
                .filter(start -> start >= 0 && start + length <= STEPS)
                .mapToLong(start -> before[start + length] - before[start])
                .sorted()
                .toArray();
        return (double) counts[(counts.length - 1) / 3];
    }

    /** The likeliest span of a low rate about the gap before a step, between two events. */
    private Optional<Outages.OutageRow> span(int after, double perDay) {
        if (after == 0 || after == steps.length) {
            return Optional.empty();
        }
        int first = edge(after - 1, -1, perDay);
        int last = edge(after, 1, perDay);
        long events =
                IntStream.range(first + 1, last).mapToLong(k -> steps[k][1]).sum();
        long empty = IntStream.range(first, last)
                .mapToLong(k -> steps[k + 1][2] - steps[k][3])
                .max()
                .orElseThrow();
        double days = Time.days(steps[last][2] - steps[first][3]);
        return Optional.of(new Outages.OutageRow(
                        Time.instant(steps[first][3]),
                        Time.instant(steps[last][2]),
                        days,
                        events,
                        Math.rint(perDay * days),
                        Time.days(empty)))
                .filter(row -> row.expected() >= FEWEST_EXPECTED);
    }

    /** Walks outwards while a low rate explains the events better than half the usual one. It moves the edge only for a clear gain. */
    private int edge(int start, int way, double perDay) {
        int best = start;
        double gain = 0;
        for (int k = start; k + way >= 0 && k + way < steps.length && gain > -FEWEST_EXPECTED; k += way) {
            long added = way > 0 ? steps[k + 1][2] - steps[k][2] : steps[k][3] - steps[k - 1][3];
            gain += (1 - LOW_SHARE) * perDay / 2 * Time.days(added) + (double) steps[k][1] * Math.log(LOW_SHARE);
            if (gain > 1) {
                best = k + way;
                gain = 0;
            }
        }
        return best;
    }

    private static void add(long[][] all, int number, long count, long first, long last) {
        long[] step = all[number];
        all[number] = step == null
                ? new long[] {number, count, first, last}
                : new long[] {number, step[1] + count, Math.min(step[2], first), Math.max(step[3], last)};
    }

    private static long[][] filled(long[][] all) {
        return Stream.of(all).filter(Objects::nonNull).toArray(long[][]::new);
    }
}
