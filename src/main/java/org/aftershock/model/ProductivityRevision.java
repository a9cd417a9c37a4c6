package org.aftershock.model;

import java.util.Map;
import java.util.TreeMap;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Time;
import org.aftershock.law.DepthProductivity;

/**
 * Revises a fit's triggering so that large events get the aftershocks that the catalog shows them to have. On a real catalog a
 * fit gives them far too few, since it lets the many small events imitate faults and swarms.
 *
 * <p>A share w of all the fit's aftershocks is moved to a second, steep term, with α = min(1, b). w is the least value
 * at which the model expects as many events as came in the zones of the largest mainshocks, or else the one that comes nearest.
 */
public final class ProductivityRevision {
    /** Counts of aftershocks grow about tenfold with each unit of magnitude. Where b is lower, the steep term's α is b. */
    private static final double STEEP_ALPHA = 1;

    private static final int MOST_MAINSHOCKS = 100;

    /** They are sought among so many of the largest events. */
    private static final int MOST_CANDIDATES = 2000;

    /** No larger event lies in a mainshock's zone for so long before it. */
    private static final long QUIET = Time.micros(100.0);

    /** The window in which its aftershocks are counted. */
    private static final long FIRST_LAG = Time.micros(0.01);

    private static final long LAST_LAG = Time.micros(30.0);

    private static final int STEPS_OF_W = 20;

    private final RegionalEtas model;
    private final Events events;
    private final long from;
    private final long until;

    /**
     * @param model the fit as it stands
     * @param events those from the least magnitude up, in time order
     * @param from the start of the time that was fitted
     * @param until its end; no later event is used
     */
    public ProductivityRevision(RegionalEtas model, Events events, long from, long until) {
        this.model = model;
        this.events = events.where(i -> events.times()[i] <= until);
        this.from = from;
        this.until = until;
    }

    /** With no steep term. Shallow events only gain the aftershocks that deep ones lose. */
    public RegionalEtas byDepthAlone() {
        return model.with(new ProductivityLaw(kOfFittedTotal(model.law.alpha()), model.law.alpha(), 0, 0));
    }

    /** A fit whose own α is as steep gets none. */
    public RegionalEtas withSteepTerm() {
        double alpha = model.law.alpha();
        double steepAlpha = Math.min(STEEP_ALPHA, model.fit.b());
        if (alpha >= steepAlpha) {
            return byDepthAlone();
        }
        double k = kOfFittedTotal(alpha);
        double steepK = kOfFittedTotal(steepAlpha);
        Map<Integer, SequenceZones.Count> counts = mainshockCounts();
        RegionalEtas best = model;
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step <= STEPS_OF_W && least > 0; step++) {
            double w = (double) step / STEPS_OF_W;
            RegionalEtas mixed = model.with(new ProductivityLaw((1 - w) * k, alpha, w * steepK, steepAlpha));
            double shortfall = shortfall(counts, PastProductivity.of(mixed, events, until));
            if (shortfall < least) {
                least = shortfall;
                best = mixed;
            }
        }
        return best;
    }

    /** What came less what was expected, weighted by 10^(−m/2), so that the largest sequence does not decide alone. */
    private double shortfall(Map<Integer, SequenceZones.Count> counts, double[] productivities) {
        double sum = 0;
        for (Map.Entry<Integer, SequenceZones.Count> entry : counts.entrySet()) {
            SequenceZones.Count count = entry.getValue();
            sum += (count.observed() - count.background() - count.triggered(productivities, row -> true))
                    * Math.pow(10, -excess(entry.getKey()) / 2);
        }
        return sum;
    }

    /** By the mainshock's row. Each is followed until a larger event comes whose zone holds it. */
    private Map<Integer, SequenceZones.Count> mainshockCounts() {
        SequenceZones zones = new SequenceZones(model, events);
        Map<Integer, SequenceZones.Count> counts = new TreeMap<>();
        int[] largest = events.largestFirst();
        for (int rank = 0;
                rank < Math.min(largest.length, MOST_CANDIDATES) && counts.size() < MOST_MAINSHOCKS;
                rank++) {
            int row = largest[rank];
            long time = events.times()[row];
            long end = Math.min(until, time + LAST_LAG);
            for (int larger = 0; larger < rank; larger++) {
                long then = events.times()[largest[larger]];
                if (then > time - QUIET
                        && then <= end
                        && zones.zoneOf(largest[larger]).test(row)) {
                    end = then - 1;
                }
            }
            if (time >= from && time + FIRST_LAG < end) {
                counts.put(row, zones.count(row, time + FIRST_LAG, end));
            }
        }
        return counts;
    }

    /** The k at which a term, which allows for depth, triggers as many events in the fitted time as the fit, which does not. */
    private double kOfFittedTotal(double alpha) {
        double fitted = 0;
        double own = 0;
        for (int i = 0; i < events.size(); i++) {
            long time = events.times()[i];
            // The event's own gap is left out, as in the fit.
            double share = model.lags.shareBetween(
                    Math.max(model.gap.lengthDays(excess(i)), Time.days(from - time)), Time.days(until - time));
            fitted += share * model.law.at(excess(i));
            own += share * DepthProductivity.share(events.depthsKm()[i]) * Math.pow(10, alpha * excess(i));
        }
        return own > 0 ? fitted / own : model.law.k();
    }

    private double excess(int row) {
        return events.magnitudes()[row] - model.fit.minMagnitude();
    }
}
