package org.aftershock.etas.kernel;

import java.util.List;
import java.util.Locale;
import org.aftershock.contract.Require;
import org.aftershock.model.TimeKernel;

/**
 * The parameters of the model, in the order of a point of the search. The search moves in coordinates in which the
 * likelihood is nearly quadratic. A model with several values of p has one coordinate for each, from {@link #P} on.
 */
public enum EtasParameter {
    /** Background events per day. */
    MU_PER_DAY(Scale.LOG, 1e-9, 1e7, 1),
    /** The area D of the distance kernel at the least magnitude, km². */
    D(Scale.LOG, 1e-8, 1e6, 2),
    /** The growth of log10 D with magnitude. */
    GAMMA(Scale.LINEAR, 0, 2.5, 0.4),
    RHO(Scale.LINEAR, 0.02, 10, 0.4),
    /** Direct aftershocks within ten years of an event of the least magnitude. */
    K(Scale.LOG, 1e-6, 100, 1),
    /** The growth of log10 of that number with magnitude. */
    ALPHA(Scale.LINEAR, 0, 3, 0.3),
    /** Days. */
    C(Scale.LOG, 1e-7, 30, 2),
    /** Days; its coordinate is 0 where it is infinite. */
    TAU(Scale.INVERSE, Double.POSITIVE_INFINITY, 1, 1),
    /** The growth of log10 c with magnitude. */
    C_GROWTH(Scale.LINEAR, 0, 2, 0.3),
    P_SLOPE(Scale.LINEAR, -0.5, 0.5, 0.1),
    P(Scale.LINEAR, 0.1, 3, 0.25);

    private static final List<EtasParameter> IN_ORDER = List.of(values());

    private final Scale scale;
    private final double first;
    private final double last;
    private final double longestStep;

    private enum Scale {
        LINEAR,
        LOG,
        INVERSE
    }

    EtasParameter(Scale scale, double first, double last, double longestStep) {
        this.scale = scale;
        this.first = first;
        this.last = last;
        this.longestStep = longestStep;
    }

    public static EtasParameter at(int index) {
        return IN_ORDER.get(Math.min(index, P.index()));
    }

    public int index() {
        return IN_ORDER.indexOf(this);
    }

    /** Its name in tables and jobs. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public double coordinate(double value) {
        return switch (scale) {
            case LINEAR -> value;
            case LOG -> Math.log(value);
            case INVERSE -> Math.log1p(TimeKernel.HORIZON_DAYS / value);
        };
    }

    public double value(double coordinate) {
        return switch (scale) {
            case LINEAR -> coordinate;
            case LOG -> Math.exp(coordinate);
            case INVERSE -> TimeKernel.HORIZON_DAYS / Math.expm1(coordinate);
        };
    }

    public double leastCoordinate() {
        return coordinate(first);
    }

    public double mostCoordinate() {
        return coordinate(last);
    }

    public double longestStep() {
        return longestStep;
    }

    /** Refuses a value outside the bounds of the search. */
    public void check(double value) {
        if (scale == Scale.INVERSE) {
            Require.that(value >= last, label(), "must be at least 1 day, not " + value);
        } else {
            Require.within(label(), value, first, last);
        }
    }
}
