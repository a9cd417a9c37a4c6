package org.aftershock.estimate.law;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The Omori-Utsu law K / (t + c)^p, with lag t, productivity K, time offset c and decay exponent p, and its three
 * special cases that fix c at 0, p at 1, or both.
 */
public enum OmoriLaw implements DecayLaw {
    HYPERBOLIC("hyperbolic", false, false),
    POWER_LAW("power-law", false, true),
    OMORI("omori", true, false),
    OMORI_UTSU("omori-utsu", true, true);

    private final String label;
    private final boolean freeC;
    private final boolean freeP;

    OmoriLaw(String label, boolean freeC, boolean freeP) {
        this.label = label;
        this.freeC = freeC;
        this.freeP = freeP;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public List<Parameter> parameters() {
        if (freeC) {
            return freeP ? List.of(Parameter.shift("c"), Parameter.P) : List.of(Parameter.shift("c"));
        }
        return freeP ? List.of(Parameter.P) : List.of();
    }

    @Override
    public Shape shape(double... values) {
        return new OmoriShape(freeC ? values[0] : 0, freeP ? values[values.length - 1] : 1);
    }

    @Override
    public List<Nested> nested() {
        return switch (this) {
            case HYPERBOLIC -> List.of();
            case POWER_LAW -> List.of(new Nested(HYPERBOLIC, none -> new double[] {1}));
            case OMORI -> List.of(new Nested(HYPERBOLIC, none -> new double[] {0}));
            case OMORI_UTSU ->
                List.of(new Nested(POWER_LAW, p -> new double[] {0, p[0]}), new Nested(OMORI, c ->
                        new double[] {c[0], 1}));
        };
    }

    private record OmoriShape(double c, double p) implements Shape {
        @Override
        public double logRate(double days) {
            return -p * Math.log(days + c);
        }

        /** a^q·(e^(q·ln(b/a)) − 1)/q with q = 1 − p, which keeps its digits as p nears 1. */
        @Override
        public DoubleUnaryOperator integralFrom(double startDays) {
            double q = 1 - p;
            double from = startDays + c;
            if (from == 0) {
                return end -> q > 0 ? Math.pow(end, q) / q : Double.POSITIVE_INFINITY;
            }
            double scale = Math.pow(from, q);
            return end -> {
                double span = Math.log1p((end - startDays) / from);
                return q == 0 ? span : scale * Math.expm1(q * span) / q;
            };
        }
    }
}
