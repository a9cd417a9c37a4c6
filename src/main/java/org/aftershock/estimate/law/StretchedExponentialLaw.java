package org.aftershock.estimate.law;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Kisslinger's stretched exponential N·(q/t)·(t/t0)^q·exp(−(t/t0)^q), and Gross and Kisslinger's form with t + d for
 * the lag t (Lolli and Gasperini, eqs. 5 and 6). N is the number of aftershocks over all time, t0 the relaxation time,
 * q the stretching exponent and d a time offset. As t0 grows, the law tends to t^−(1 − q).
 */
enum StretchedExponentialLaw implements DecayLaw {
    PLAIN,
    SHIFTED;

    private static final Parameter Q = new Parameter("q", Parameter.Kind.EXPONENT, 0.01, 1);
    private static final Parameter T0 = new Parameter("t0", Parameter.Kind.SCALE, 1e-30, 1e100);

    @Override
    public String label() {
        return this == PLAIN ? "stretched-exponential" : "shifted-stretched-exponential";
    }

    @Override
    public String amplitude() {
        return "N";
    }

    @Override
    public List<Parameter> parameters() {
        return this == PLAIN ? List.of(Q, T0) : List.of(Q, T0, Parameter.shift("d"));
    }

    @Override
    public List<Nested> nested() {
        return List.of(
                this == PLAIN
                        ? new Nested(OmoriLaw.POWER_LAW, p -> new double[] {1 - p[0], T0.most()})
                        : new Nested(PLAIN, plain -> new double[] {plain[0], plain[1], 0}));
    }

    @Override
    public Shape shape(double... values) {
        double q = values[0];
        double logT0 = Math.log(values[1]);
        double d = this == PLAIN ? 0 : values[2];
        double atZero = Math.exp(q * (Math.log(d) - logT0));
        double logQ = Math.log(q);
        return new Shape() {
            @Override
            public double logRate(double days) {
                double logDays = Math.log(days + d);
                double logPower = q * (logDays - logT0);
                return logQ - logDays + logPower + atZero - Math.exp(logPower);
            }

            @Override
            public DoubleUnaryOperator integralFrom(double startDays) {
                double atStart = power(startDays);
                double left = Math.exp(atZero - atStart);
                return end -> -left * Math.expm1(atStart - power(end));
            }

            private double power(double days) {
                return Math.exp(q * (Math.log(days + d) - logT0));
            }
        };
    }
}
