package org.aftershock.forecast.recurrence;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Rows;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Notes;
import org.aftershock.contract.TableValues;
import org.aftershock.numeric.Measured;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.jspecify.annotations.Nullable;

/**
 * How often one zone has earthquakes: log10 of the yearly number from magnitude M up is a − b·M. Null stands for what cannot be estimated.
 *
 * @param events those that were counted
 * @param minMagnitude the lower edge of the first bin
 * @param ratePerYear from that magnitude up
 * @param rateError that of the count alone, as Weichert gives it. The return periods also allow for the error of b
 * @param largestMagnitude of the zone's events, counted or not
 * @param completeness the centre of the first bin that counts in each period
 */
public record ZoneRates(
        String name,
        long events,
        double minMagnitude,
        @Nullable Double b,
        @Nullable Double bError,
        @Nullable Double a,
        @Nullable Double ratePerYear,
        @Nullable Double rateError,
        @Nullable Double largestMagnitude,
        @Nullable String note,
        List<ReturnPeriod> returnPeriods,
        List<RateBin> bins,
        List<Completeness.PeriodRow> completeness) {
    /**
     * The mean time between events from a magnitude up, by the line, with its 95% interval.
     *
     * @param events those that were counted, from the first bin that reaches the magnitude
     * @param expectedEvents the line's number of those
     */
    public record ReturnPeriod(
            double magnitude, double years, double low, double high, long events, double expectedEvents) {
        private static final double LEVEL = 0.025;
        private static final double FACTOR = 1.5;

        /** Whether the count is beyond chance under the line, and far enough off to matter. */
        public boolean contradictsLine() {
            PoissonDistribution chance = new PoissonDistribution(expectedEvents);
            return (FACTOR * (double) events < expectedEvents && chance.cumulativeProbability((int) events) < LEVEL)
                    || ((double) events > FACTOR * expectedEvents
                            && chance.cumulativeProbability((int) events - 1) > 1 - LEVEL);
        }
    }

    /**
     * One bin, by its lower edge.
     *
     * @param observedRate the yearly rates of this bin and all above it, summed
     * @param observedError the Poisson error of that sum
     */
    public record RateBin(
            double magnitude,
            long events,
            double years,
            double observedRate,
            double observedError,
            @Nullable Double fittedRate) {}

    /** The zone's own b, or else for its rate alone that of the whole area. */
    public static ZoneRates of(String name, Events events, Coverage coverage, @Nullable ZoneRates whole) {
        Weichert own = new Weichert(events, coverage, coverage.lowerEdge());
        Optional<Measured> b = own.b();
        Double largest =
                TableValues.finite(Arrays.stream(events.magnitudes()).max().orElse(Double.NaN));
        if (b.isPresent()) {
            Measured rate = own.rate(b.get().value());
            return new ZoneRates(
                    name,
                    own.events,
                    coverage.lowerEdge(),
                    b.get().value(),
                    b.get().stdError(),
                    Math.log10(rate.value()) + b.get().value() * coverage.lowerEdge(),
                    rate.value(),
                    rate.stdError(),
                    largest,
                    null,
                    returnPeriods(own, b.get()),
                    bins(own, b.get()),
                    coverage.rows());
        }
        String why = own.events < Weichert.FEWEST_EVENTS
                ? "b needs " + Weichert.FEWEST_EVENTS + " complete events"
                : "the magnitudes follow no falling law";
        Double borrowed = whole == null || own.events == 0 ? null : whole.b;
        Measured rate = whole == null || borrowed == null
                ? Measured.NONE
                : new Weichert(events, coverage, TableValues.orNaN(whole.largestMagnitude)).rate(borrowed);
        return new ZoneRates(
                name,
                own.events,
                coverage.lowerEdge(),
                null,
                null,
                null,
                TableValues.finite(rate.value()),
                TableValues.finite(rate.stdError()),
                largest,
                Notes.join(why, borrowed == null ? null : "its rate takes the b of all zones together"),
                List.of(),
                own.events == 0 ? List.of() : bins(own, Measured.NONE),
                coverage.rows());
    }

    /** At each half unit up to the largest event. The line says nothing of where magnitudes end. */
    private static List<ReturnPeriod> returnPeriods(Weichert fit, Measured b) {
        return DoubleStream.iterate(
                        Math.ceil(2 * fit.edge(0)) / 2,
                        magnitude -> magnitude <= fit.edge(fit.counts.length),
                        magnitude -> magnitude + 0.5)
                .mapToObj(magnitude -> {
                    Measured rate = fit.rateFrom(magnitude, b);
                    int first = Rows.where(
                                    fit.counts.length,
                                    k -> !Magnitudes.reaches(fit.edge(k) + fit.coverage.width() / 2, magnitude))
                            .length;
                    return new ReturnPeriod(
                            magnitude + 0.0,
                            1 / rate.value(),
                            1 / rate.high(),
                            1 / rate.low(),
                            Arrays.stream(fit.counts).skip(first).sum(),
                            fit.expectedFrom(first, b.value()));
                })
                .toList();
    }

    private static List<RateBin> bins(Weichert fit, Measured b) {
        return Lists.of(fit.counts.length, k -> {
            int[] above = Rows.where(fit.counts.length, each -> each >= k && fit.counts[each] > 0);
            return new RateBin(
                    fit.edge(k),
                    fit.counts[k],
                    fit.years[k],
                    Arrays.stream(above)
                            .mapToDouble(each -> (double) fit.counts[each] / fit.years[each])
                            .sum(),
                    Math.sqrt(Arrays.stream(above)
                            .mapToDouble(each -> (double) fit.counts[each] / Math.pow(fit.years[each], 2))
                            .sum()),
                    TableValues.finite(fit.rateFrom(fit.edge(k), b).value()));
        });
    }
}
