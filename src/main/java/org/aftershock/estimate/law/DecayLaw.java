package org.aftershock.estimate.law;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/** A rate of aftershocks against lag in days: an amplitude times a shape. */
public interface DecayLaw {
    /** The name of the law in tables. */
    String label();

    /** The name of the amplitude. */
    default String amplitude() {
        return "K";
    }

    /** The parameters of the shape. */
    List<Parameter> parameters();

    Shape shape(double... values);

    /** The simpler laws that this one holds as a special case or a limit, as far as its bounds reach. */
    List<Nested> nested();

    /** Quantities that follow from the parameters, by name. */
    default Map<String, Double> derived(double... values) {
        return Map.of();
    }

    /** A simpler law, and how its parameters become this law's. */
    record Nested(DecayLaw law, UnaryOperator<double[]> values) {}

    /** A law with its parameters set and an amplitude of one. */
    interface Shape {
        double logRate(double days);

        /** The integral of the rate from this start to any end. */
        DoubleUnaryOperator integralFrom(double startDays);

        default double rate(double days) {
            return Math.exp(logRate(days));
        }

        /** The local exponent −d ln(rate) / d ln(t), Lolli and Gasperini's eq. 4. */
        default double effectiveP(double days) {
            double step = 1e-4;
            return (logRate(days * Math.exp(-step)) - logRate(days * Math.exp(step))) / (2 * step);
        }
    }
}
