package org.aftershock.model;

import java.io.Serializable;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Rows;
import org.aftershock.contract.Records;
import org.aftershock.law.DetectionGap;

/**
 * Simulates the null test's catalogs, which resemble a real one but have the same decay exponent p at every magnitude.
 * The real independent events keep their places and magnitudes and get uniform random times within their own period of
 * completeness. Their aftershocks are drawn from ETAS, and the result is thinned by short-term incompleteness and by
 * the catalog's completeness. Each surrogate draws its own {@link Roughness}, since that tilts stacks as a trend would.
 *
 * @param epicentres the events that map the faults
 * @param maxEvents the most events that one surrogate may have before it is thinned
 */
public record Surrogates(
        Events roots,
        Events epicentres,
        Completeness completeness,
        long start,
        long end,
        double b,
        double largest,
        int maxEvents)
        implements Serializable {
    /** The ratio of α to b in ETAS-2. */
    private static final double ALPHA_OVER_B = 0.815;

    private static final Thinning THINNING = new Thinning(true, DetectionGap.RADIUS_KM);

    public Etas model(double k) {
        double least = completeness.rows().stream()
                .mapToDouble(Completeness.PeriodRow::magnitude)
                .min()
                .orElseThrow();
        return Etas.DEFAULTS.with(k, ALPHA_OVER_B * b, b, least, Math.max(largest, least + 0.1), maxEvents);
    }

    /** Empty if the cascades pass the limit on events. */
    public Optional<Events> draw(double k, long seed) {
        return draw(k, seed, /* onFaults= */ true);
    }

    /** The size of a surrogate, which is infinite past the limit. Faults cost time and change no count, so it has none. */
    public double size(double k, long seed) {
        return draw(k, seed, /* onFaults= */ false)
                .map(events -> (double) events.size())
                .orElse(Double.POSITIVE_INFINITY);
    }

    private Optional<Events> draw(double k, long seed, boolean onFaults) {
        SplittableRandom random = new SplittableRandom(seed);
        Etas smooth = model(k);
        Roughness drawn = Roughness.draw(smooth.minMagnitude(), random);
        // The verdict allows for sequences that differ in p by resampling the real ones.
        Etas rough = Records.with(
                smooth,
                "roughness",
                new Roughness(
                        onFaults ? drawn.groundKm() : null,
                        drawn.productivityScatter(),
                        0,
                        drawn.clumps(),
                        drawn.swarms()));
        long[] edges = LongStream.concat(LongStream.of(start, end + 1), completeness.changes(start + 1, end + 1))
                .sorted()
                .toArray();
        long[] times = new long[roots.size()];
        for (int i = 0; i < times.length; i++) {
            int next = Rows.firstAtLeast(edges, roots.times()[i] + 1);
            times[i] = random.nextLong(edges[next - 1], edges[next]);
        }
        try {
            Events moved = new Events(
                    roots.ids(), times, roots.latitudes(), roots.longitudes(), roots.depthsKm(), roots.magnitudes());
            Events all = THINNING.apply(rough.grow(moved, epicentres, end, random.nextLong()))
                    .events();
            return Optional.of(
                    all.where(i -> Magnitudes.reaches(all.magnitudes()[i], completeness.at(all.times()[i]))));
        } catch (TooManyEvents e) {
            return Optional.empty();
        }
    }
}
