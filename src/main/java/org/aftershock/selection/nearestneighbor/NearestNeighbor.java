package org.aftershock.selection.nearestneighbor;

import java.util.List;
import org.aftershock.catalog.MinDistance;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Citation;
import org.aftershock.contract.FreeForm;
import org.aftershock.contract.Key;
import org.aftershock.contract.Method;
import org.aftershock.contract.Require;
import org.aftershock.index.ParentMetric;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.selection.Linked;
import org.aftershock.selection.Selection;
import org.jspecify.annotations.Nullable;

/**
 * Selection by Baiesi and Paczuski's nearest-neighbor proximity, as Davidsen and Baiesi use it. An event's parent is
 * the strictly earlier event of least η = t · r^Df · 10^(−b m). Here t is the time between them in years, r their
 * distance in km, m the earlier one's magnitude, Df the fractal dimension and b the b-value. The event is triggered if
 * η is under the threshold.
 */
public record NearestNeighbor(
        @Key("The b-value in the proximity") double b,
        @Key("The exponent Df of distance") double fractalDimension,
        @Key("Whether depth counts in the distance") Distance distance,

        @Key("log10 of the proximity, in years and km, under which an event is triggered; or auto")
        Threshold log10Threshold,

        @Key(
                "Shorter distances count as this, km; auto is half the step to which the later event's year rounds its coordinates")
        MinDistance minDistanceKm)
        implements Selection {
    public static final Method<Selection> METHOD = Method.<Selection>of(
                    "nearest-neighbor",
                    NearestNeighbor.class,
                    "nearest-neighbor proximity in time, space and magnitude (Zaliapin et al. 2008), as in Davidsen and Baiesi",
                    new Citation(
                            "Zaliapin, I., Gabrielov, A., Keilis-Borok, V. and Wong, H. (2008). Clustering analysis of seismicity and aftershock identification. Phys. Rev. Lett. 101, 018501, doi:10.1103/PhysRevLett.101.018501."),
                    Citation.DAVIDSEN_BAIESI)
            .writing(List.of(ProximityCounts.Bar.class, ProximityCounts.Pair.class));

    public static final NearestNeighbor DEFAULTS =
            new NearestNeighbor(1, 1.6, Distance.EPICENTRAL, new Threshold(null), MinDistance.AUTO);

    private static final double LOG10_MICROS_PER_YEAR = Math.log10(Time.DAYS_PER_YEAR * Time.MICROS_PER_DAY);
    private static final double LOG10_OF_2 = Math.log10(2);

    /** Covers the rounding in a bound, so that a tie is never pruned. */
    private static final double SLACK = 1e-9;

    public enum Distance {
        EPICENTRAL,
        HYPOCENTRAL
    }

    /** A number, or null to take it from the mixture of the proximities. */
    public record Threshold(@Nullable Double value) implements FreeForm {
        public static Threshold from(Object plain) {
            if (plain instanceof Double number) {
                return new Threshold(number);
            }
            if (plain.equals("auto")) {
                return new Threshold(null);
            }
            throw new IllegalArgumentException("must be a finite number or auto, not '" + plain + "'");
        }

        @Override
        public Object plain() {
            return value == null ? "auto" : value;
        }
    }

    public NearestNeighbor {
        Require.within("b", b, 0, 5);
        Require.within("fractal_dimension", fractalDimension, 0.1, 5);
    }

    @Override
    public Linked link(DistributedCatalog catalog, String name, long end, long seed) {
        return ProximityLinker.link(catalog, name, this);
    }

    @Override
    public Clusters clusters() {
        return Clusters.TREES;
    }

    /** log10 of t · 10^(−b m / 2). */
    public double log10RescaledTime(long lagMicros, double parentMagnitude) {
        return Math.log10((double) lagMicros) - LOG10_MICROS_PER_YEAR - b * parentMagnitude / 2;
    }

    /** log10 of r^Df · 10^(−b m / 2). */
    public double log10RescaledDistance(double distanceKm, double parentMagnitude) {
        return fractalDimension * Math.log10(distanceKm) - b * parentMagnitude / 2;
    }

    /** Scores a pair by log10 η. */
    public ParentMetric metric(MinDistance.ByYear least) {
        return new Proximity(this, fractalDimension / 2, least, /* skipsSamePlace= */ false);
    }

    /** The same, but an event at the very same place is no parent. */
    public ParentMetric metricElsewhere(MinDistance.ByYear least) {
        return new Proximity(this, fractalDimension / 2, least, /* skipsSamePlace= */ true);
    }

    /** A child's term is the least distance at its time. */
    private record Proximity(
            NearestNeighbor rule, double halfDimension, MinDistance.ByYear least, boolean skipsSamePlace)
            implements ParentMetric {
        @Override
        public boolean usesDepth() {
            return rule.distance == Distance.HYPOCENTRAL;
        }

        @Override
        public double parentTerm(double magnitude) {
            return rule.b * magnitude + LOG10_MICROS_PER_YEAR + SLACK;
        }

        @Override
        public Child child(long time, double magnitude) {
            return new Child(magnitude, least.km(time));
        }

        @Override
        public double bound(long lagMicros, double squaredKm, double parentMagnitude, double parentTerm, Child child) {
            double leastSquaredKm = child.term() * child.term();
            double squared = squaredKm > leastSquaredKm ? squaredKm : leastSquaredKm;
            return LOG10_OF_2 * (log2OrLess((double) lagMicros) + halfDimension * log2OrLess(squared)) - parentTerm;
        }

        @Override
        public double score(long lagMicros, double distanceKm, double parentMagnitude, double parentTerm, Child child) {
            if (skipsSamePlace && distanceKm == 0) {
                return Double.POSITIVE_INFINITY;
            }
            return rule.log10RescaledTime(lagMicros, parentMagnitude)
                    + rule.log10RescaledDistance(Math.max(child.term(), distanceKm), parentMagnitude);
        }

        /** The bits of 2^e (1 + f) read as e + f, which lies within 0.09 under its logarithm. */
        private static double log2OrLess(double x) {
            return (Double.doubleToRawLongBits(x) - (1023L << 52)) * 0x1p-52;
        }
    }
}
