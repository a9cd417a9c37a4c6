package org.aftershock.etas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.etas.SlopeCalibration.Range;
import org.aftershock.numeric.Matrices;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Learns the {@link SlopeCalibration} from the study's rows. The fitted slope is regressed on the symptoms, their products with each
 * other and with the true slope, by weighted ridge regression. The log variance of its leave-one-out residuals is regressed on the symptoms too, and
 * gives the weights. Cross-validation chooses the penalty, and sets the width of the interval and of the band.
 */
final class CalibrationFit {
    static final int FOLDS = 10;

    private static final double[] PENALTIES = {3, 10, 30, 100};

    /** Products of two symptoms are penalised this many times as hard as the symptoms, since there are so many more of them. */
    private static final double PRODUCT_PENALTY = 25;

    private static final double GAIN_PENALTY = 0.5;
    private static final double VARIANCE_PENALTY = 300;
    private static final int FREE_VARIANCE_TERMS = 4;
    private static final int REWEIGHTINGS = 3;
    private static final SinglePBand NO_BAND = new SinglePBand(1, 0, 0);

    /** A catalog, as judged by a calibration that never saw it. The margin is one standard error, and so is the slope's error. */
    record HeldOut(StudyRow row, SlopeCalibration.SingleP singleP, double slope, double error, boolean isInRange) {
        static HeldOut of(StudyRow row, SlopeCalibration calibration) {
            SlopeCalibration.SingleP singleP = calibration.singleP(row.symptoms(), row.stdError());
            return new HeldOut(
                    row,
                    singleP,
                    singleP.trueSlope(row.fittedSlope()),
                    singleP.trueMargin(),
                    calibration.outside(row.symptoms()).length == 0 && calibration.resembles(row.symptoms()));
        }

        double deviation() {
            return Math.abs(slope() - row.trueSlope()) / error();
        }
    }

    private record Trial(double penalty, List<HeldOut> heldOut) {
        /** Minus the log-likelihood of the true slopes. */
        double loss() {
            return heldOut.stream()
                    .mapToDouble(one -> Math.log(one.error()) + Math.pow(one.deviation(), 2) / 2)
                    .sum();
        }
    }

    final SlopeCalibration calibration;
    final List<HeldOut> heldOut;

    CalibrationFit(List<StudyRow> all) {
        List<StudyRow> rows = all.stream().filter(StudyRow::isFitted).toList();
        Trial best = DoubleStream.of(PENALTIES)
                .mapToObj(each -> new Trial(each, heldOut(rows, each, row -> row.number() % FOLDS)))
                .min(Comparator.comparingDouble(Trial::loss))
                .orElseThrow();
        heldOut = best.heldOut;
        List<HeldOut> judged = heldOut.stream().filter(HeldOut::isInRange).toList();
        double quantile = StatUtils.percentile(
                judged.stream().mapToDouble(HeldOut::deviation).toArray(), 95);
        calibration = learn(rows, best.penalty, quantile, band(judged, quantile));
    }

    /** Leaves out one group of rows at a time. */
    static List<HeldOut> heldOut(List<StudyRow> rows, double penalty, Function<StudyRow, Object> groupOf) {
        return rows.stream().map(groupOf).distinct().toList().parallelStream()
                .flatMap(group -> {
                    SlopeCalibration others = learn(
                            rows.stream()
                                    .filter(row -> !groupOf.apply(row).equals(group))
                                    .toList(),
                            penalty,
                            1,
                            NO_BAND);
                    return rows.stream()
                            .filter(row -> groupOf.apply(row).equals(group))
                            .map(row -> HeldOut.of(row, others));
                })
                .toList();
    }

    static SlopeCalibration learn(List<StudyRow> rows, double penalty, double quantile, SinglePBand band) {
        int size = rows.size();
        List<Range> ranges =
                Stream.of(Symptom.values()).map(symptom -> range(rows, symptom)).toList();
        double[][] x = rows.stream()
                .map(row -> SlopeCalibration.standardised(ranges, row.symptoms()))
                .toArray(double[][]::new);
        double[][] precision = Matrices.inverse(products(x, i -> 1.0 / size, k -> 0));
        double[] distances = Stream.of(x)
                .mapToDouble(own -> SlopeCalibration.distance(precision, own))
                .toArray();
        // The terms of the gain come last, each times the true slope.
        double[][] terms = IntStream.range(0, size)
                .mapToObj(i -> DoubleStream.concat(
                                Arrays.stream(SlopeCalibration.biasTerms(x[i])),
                                Arrays.stream(SlopeCalibration.gainTerms(x[i]))
                                        .map(term -> term * rows.get(i).trueSlope()))
                        .toArray())
                .toArray(double[][]::new);
        int last = SlopeCalibration.biasTerms(x[0]).length;
        IntToDoubleFunction ridge = k -> k == 0 || k == last
                ? 0
                : penalty * (k <= ranges.size() ? 1 : k < last ? PRODUCT_PENALTY : GAIN_PENALTY);

        double[] variances = rows.stream().mapToDouble(StudyRow::stdError).toArray();
        double[] coefficients = {};
        double[] variance = {};
        for (int turn = 0; turn < REWEIGHTINGS; turn++) {
            double[] weights = Arrays.stream(variances).map(each -> 1 / each).toArray();
            double mean = StatUtils.mean(weights);
            IntToDoubleFunction weight = i -> weights[i] / mean;
            double[][] inverse = Matrices.inverse(products(terms, weight, ridge));
            coefficients = Matrices.times(
                    inverse,
                    sum(terms, i -> weight.applyAsDouble(i) * rows.get(i).fittedSlope()));
            double[] squares = new double[size];
            double[][] varianceTerms = new double[size][];
            for (int i = 0; i < size; i++) {
                StudyRow row = rows.get(i);
                double leverage = weight.applyAsDouble(i) * SlopeCalibration.distance(inverse, terms[i]);
                double residual = (row.fittedSlope() - Matrices.dot(coefficients, terms[i])) / (1 - leverage);
                squares[i] = residual * residual;
                varianceTerms[i] = SlopeCalibration.varianceTerms(
                        x[i],
                        row.stdError(),
                        distances[i],
                        row.fittedSlope()
                                - residual
                                - Matrices.dot(
                                                Arrays.copyOfRange(coefficients, last, coefficients.length),
                                                SlopeCalibration.gainTerms(x[i]))
                                        * row.trueSlope());
            }
            variance = logVariance(varianceTerms, squares);
            for (int i = 0; i < size; i++) {
                variances[i] = Math.exp(Matrices.dot(variance, varianceTerms[i]));
            }
        }
        double[] gain = Arrays.copyOfRange(coefficients, last, coefficients.length);
        return new SlopeCalibration(
                size,
                penalty,
                ranges,
                precision,
                StatUtils.percentile(distances, 99),
                Arrays.copyOf(coefficients, last),
                gain,
                Stream.of(x)
                        .mapToDouble(own -> Matrices.dot(gain, SlopeCalibration.gainTerms(own)))
                        .min()
                        .orElseThrow(),
                variance,
                quantile,
                band);
    }

    /** How far each bin's p lies from the middle of the band, in its half-widths, and that half-width. */
    static List<double[]> inBand(List<HeldOut> judged, double quantile, SinglePBand band) {
        List<double[]> bins = new ArrayList<>();
        for (HeldOut one : judged) {
            if (one.row.trueSlope() == 0 && one.row.bins().size() > 1) {
                SlopeCalibration.SingleP unit = one.singleP();
                SlopeCalibration.SingleP singleP =
                        new SlopeCalibration.SingleP(unit.slope(), quantile * unit.margin(), unit.gain());
                for (SinglePBand.Bin bin : one.row.bins()) {
                    SinglePBand.Place place = band.at(bin, one.row.bins(), singleP);
                    bins.add(new double[] {Math.abs(bin.p() - place.p()) / place.margin(), place.margin()});
                }
            }
        }
        return bins;
    }

    /** Of the bands on a grid that hold 95 in 100 of the bins of the catalogs with one p, the narrowest. */
    private static SinglePBand band(List<HeldOut> judged, double quantile) {
        List<SinglePBand> grid = new ArrayList<>();
        for (double reach : new double[] {0.5, 1, 2, 4, 8, 16}) {
            for (int factor = 4; factor <= 20; factor++) {
                for (int scatter = 0; scatter <= 10; scatter++) {
                    grid.add(new SinglePBand(reach, factor / 4.0, scatter / 100.0));
                }
            }
        }
        return grid.stream()
                .map(band -> Map.entry(band, inBand(judged, quantile, band)))
                .filter(bins ->
                        bins.getValue().stream().filter(bin -> bin[0] <= 1).count()
                                >= 0.95 * bins.getValue().size())
                .min(Comparator.comparingDouble(bins -> bins.getValue().stream()
                        .mapToDouble(bin -> Math.log(bin[1]))
                        .sum()))
                .orElseThrow()
                .getKey();
    }

    /** A gamma regression of the squared residuals with a log link, by damped Fisher scoring. */
    private static double[] logVariance(double[][] terms, double[] squares) {
        IntToDoubleFunction ridge = k -> k < FREE_VARIANCE_TERMS ? 0 : VARIANCE_PENALTY;
        double[][] inverse = Matrices.inverse(products(terms, i -> 1, ridge));
        double[] coefficients = new double[inverse.length];
        coefficients[0] = Math.log(StatUtils.mean(squares));
        for (int step = 0; step < 60; step++) {
            double[] score = sum(terms, i -> squares[i] / Math.exp(Matrices.dot(coefficients, terms[i])) - 1);
            Arrays.setAll(score, k -> score[k] - ridge.applyAsDouble(k) * coefficients[k]);
            double[] move = Matrices.times(inverse, score);
            Arrays.setAll(coefficients, k -> coefficients[k] + move[k] / 2);
        }
        return coefficients;
    }

    private static Range range(List<StudyRow> rows, Symptom symptom) {
        double[] values = rows.stream().mapToDouble(row -> row.symptom(symptom)).toArray();
        double[] scaled = Arrays.stream(values).map(symptom::scaled).toArray();
        return new Range(
                symptom,
                StatUtils.min(values),
                StatUtils.max(values),
                StatUtils.mean(scaled),
                (StatUtils.percentile(scaled, 84) - StatUtils.percentile(scaled, 16)) / 2);
    }

    private static double[][] products(double[][] terms, IntToDoubleFunction weight, IntToDoubleFunction ridge) {
        double[][] matrix = new double[terms[0].length][terms[0].length];
        IntStream.range(0, terms.length).forEach(i -> Matrices.addOuter(matrix, terms[i], weight.applyAsDouble(i)));
        IntStream.range(0, matrix.length).forEach(k -> matrix[k][k] += ridge.applyAsDouble(k));
        return matrix;
    }

    private static double[] sum(double[][] terms, IntToDoubleFunction weight) {
        double[] sum = new double[terms[0].length];
        for (int i = 0; i < terms.length; i++) {
            double own = weight.applyAsDouble(i);
            for (int k = 0; k < sum.length; k++) {
                sum[k] += own * terms[i][k];
            }
        }
        return sum;
    }
}
