package org.aftershock.estimate.law;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.aftershock.law.OmoriUtsu;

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
        return new OmoriShape(new OmoriUtsu(freeC ? values[0] : 0, freeP ? values[values.length - 1] : 1));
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

    private record OmoriShape(OmoriUtsu law) implements Shape {
        @Override
        public double logRate(double days) {
            return law.logRate(days);
        }

        @Override
        public DoubleUnaryOperator integralFrom(double startDays) {
            return law.integralFrom(startDays);
        }
    }
}
