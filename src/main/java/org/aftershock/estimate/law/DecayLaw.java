package org.aftershock.estimate.law;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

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
