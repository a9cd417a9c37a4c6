package org.aftershock.estimate.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.aftershock.estimate.law.Parameter;
import org.aftershock.numeric.Vectors;

/**
 * The coordinates and bounds in which a law's parameters are searched. A time offset c becomes ln(1 + c/start), with
 * start the first lag fitted: logarithmic where c is large, yet smooth at c = 0, so that a fit can end exactly there.
 */
record SearchBox(List<Parameter> parameters, double earliestDays, double endDays) {
    double[] coordinates(double[] values) {
        return Vectors.of(values.length, i -> coordinate(i, values[i]));
    }

    private double coordinate(int i, double value) {
        return switch (parameters.get(i).kind()) {
            case EXPONENT -> value;
            case SHIFT -> Math.log1p(Math.min(value, endDays) / earliestDays);
            case SCALE -> Math.log(value);
        };
    }

    double[] values(double[] coordinates) {
        double[] values = new double[coordinates.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = switch (parameters.get(i).kind()) {
                case EXPONENT -> coordinates[i];
                case SHIFT -> earliestDays * Math.expm1(coordinates[i]);
                case SCALE -> Math.exp(coordinates[i]);
            };
        }
        return values;
    }

    double[] clamped(double[] values) {
        return Vectors.of(
                values.length,
                i -> Math.max(
                        parameters.get(i).least(), Math.min(parameters.get(i).most(), values[i])));
    }

    double[] least() {
        return coordinates(Vectors.of(parameters, Parameter::least));
    }

    double[] most() {
        return coordinates(Vectors.of(parameters, Parameter::most));
    }

    /** Every combination of a few plausible values of each parameter. */
    List<double[]> grid() {
        List<double[]> points = List.of(new double[0]);
        for (int i = 0; i < parameters.size(); i++) {
            List<double[]> longer = new ArrayList<>();
            for (double value : trials(i)) {
                for (double[] point : points) {
                    double[] extended = Arrays.copyOf(point, i + 1);
                    extended[i] = value;
                    longer.add(extended);
                }
            }
            points = longer;
        }
        return points;
    }

    private double[] trials(int i) {
        Parameter parameter = parameters.get(i);
        if (parameter.kind() == Parameter.Kind.EXPONENT) {
            return DoubleStream.of(0.08, 0.2, 0.4, 0.7, 1, 1.4, 2.2)
                    .map(p -> p * Math.min(1, parameter.most() / 2.3))
                    .toArray();
        }
        boolean shift = parameter.kind() == Parameter.Kind.SHIFT;
        double reach = Math.max(Math.abs(Math.log(earliestDays)), Math.abs(Math.log(endDays))) + 1;
        double from = shift ? 0 : -reach;
        double to = shift ? coordinate(i, endDays) * 0.9 : reach;
        return Vectors.of(7, k -> from + (to - from) * k / 6);
    }
}
