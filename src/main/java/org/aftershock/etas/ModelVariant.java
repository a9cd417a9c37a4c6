package org.aftershock.etas;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.aftershock.catalog.Rows;
import org.aftershock.contract.Lists;
import org.aftershock.etas.kernel.EtasParameter;
import org.aftershock.etas.kernel.ParameterVector;
import org.aftershock.numeric.FisherScoring;
import org.aftershock.numeric.Matrices;
import org.aftershock.numeric.Vectors;

/**
 * One form of the model, at its latest parameters.
 *
 * @param name as the tables give it
 * @param held the indices of the coordinates that the search may not change
 * @param window the place among the windows of the one whose likelihood it maximises
 */
record ModelVariant(String name, ParameterVector point, Set<Integer> held, int window) {
    static final String CONSTANT_P = "constant-p";
    static final String P_SLOPE = "p-slope";
    static final String P_BY_BIN = "p-by-bin";

    /** A model after a search. */
    record Fitted(ModelVariant model, FisherScoring.Evaluation likelihood, boolean converged) {
        ParameterVector point() {
            return model.point;
        }

        boolean isOnBound(int index) {
            double coordinate = point().coordinates()[index];
            return coordinate <= EtasParameter.at(index).leastCoordinate()
                    || coordinate >= EtasParameter.at(index).mostCoordinate();
        }

        /** The inverse of the information. Rows of coordinates that are held or on a bound are 0; all is NaN if it is singular. */
        double[][] covariance() {
            int size = point().coordinates().length;
            int[] free = Rows.where(size, index -> !model.held.contains(index) && !isOnBound(index));
            double[][] inverse = Matrices.inverse(Matrices.select(likelihood.information(), free));
            double[][] covariance = new double[size][size];
            for (int a = 0; a < free.length; a++) {
                for (int b = 0; b < free.length; b++) {
                    covariance[free[a]][free[b]] = inverse[a][b];
                }
            }
            return covariance;
        }

        double stdError(EtasParameter parameter) {
            return Math.sqrt(covariance()[parameter.index()][parameter.index()]);
        }
    }

    ModelVariant at(ParameterVector other) {
        return new ModelVariant(name, other, held, window);
    }

    /** Another model, in which one more parameter is free. */
    ModelVariant freeing(String otherName, EtasParameter parameter) {
        return new ModelVariant(
                otherName,
                point,
                held.stream().filter(index -> index != parameter.index()).collect(Collectors.toSet()),
                window);
    }

    FisherScoring search() {
        double[] start = point.coordinates();
        List<EtasParameter> kinds = Lists.of(start.length, EtasParameter::at);
        double[] least = Vectors.of(kinds, EtasParameter::leastCoordinate);
        double[] most = Vectors.of(kinds, EtasParameter::mostCoordinate);
        for (int index : Rows.where(start.length, held::contains)) {
            least[index] = start[index];
            most[index] = start[index];
        }
        return new FisherScoring(start, least, most, Vectors.of(kinds, EtasParameter::longestStep));
    }
}
