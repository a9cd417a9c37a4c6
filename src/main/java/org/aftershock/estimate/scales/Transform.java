package org.aftershock.estimate.scales;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.aftershock.estimate.sample.Mainshocks;
import org.aftershock.estimate.sample.Stack;
import org.aftershock.numeric.FixedSum;

/**
 * The coefficients of the scaling function analysis at time scales s: C(s) = Σ w·Ψ(t/s) / n(t) over aftershocks of lag
 * t and weight w (Ouillon, Ribeiro and Sornette, eq. A9). Ψ is the {@link MotherFunction}, and n(t) the number of
 * mainshocks still observed. The sign is chosen so that a decaying rate gives positive coefficients.
 */
public final class Transform {
    final MotherFunction mother;
    final double[] scalesDays;

    private final long[] sums;
    private final long[] squares;
    private final double sign;
    private final int mainshocks;

    /** Keeps the scales at which the function fits into the follow-up. */
    public Transform(MotherFunction mother, DoubleStream scalesDays, double endDays, int mainshocks) {
        this.mother = mother;
        double largest = endDays / mother.reach();
        this.scalesDays = scalesDays.filter(scale -> scale <= largest).toArray();
        this.mainshocks = mainshocks;
        sums = new long[this.scalesDays.length];
        squares = new long[this.scalesDays.length];
        sign = mother.signOfDecay();
    }

    /** Fills all the transforms in one pass over the stack. */
    public static void scan(Stack stack, Mainshocks mainshocks, double endDays, List<Transform> transforms) {
        DoubleUnaryOperator followed = mainshocks.followed();
        stack.forEachAftershock((key, mainshockMagnitude, lagDays, magnitude, weight) -> {
            if (lagDays <= endDays) {
                double standsFor = mainshocks.count() / followed.applyAsDouble(lagDays);
                transforms.forEach(transform -> transform.add(lagDays, weight, standsFor));
            }
        });
    }

    private void add(double lagDays, double weight, double standsFor) {
        for (int k = 0; k < sums.length; k++) {
            double term = standsFor * kernel(k, lagDays);
            sums[k] += FixedSum.term(weight * term);
            squares[k] += FixedSum.term(weight * term * term);
        }
    }

    double kernel(int scale, double lagDays) {
        return sign * mother.at(lagDays / scalesDays[scale]);
    }

    double coefficient(int scale) {
        return FixedSum.value(sums[scale]) / mainshocks;
    }

    /** The Poisson error, and never that of less than one aftershock. */
    double error(int scale) {
        return Math.sqrt(Math.max(1, FixedSum.value(squares[scale]))) / mainshocks;
    }
}
