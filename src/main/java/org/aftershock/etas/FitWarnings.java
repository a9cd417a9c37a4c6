package org.aftershock.etas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.contract.Prose;
import org.aftershock.etas.kernel.EtasParameter;
import org.aftershock.law.DetectionGap;

/** What a user should know of a fit. Some of it bars any claim about the slope of p. */
final class FitWarnings {
    /** If half of the events fall within this share of the time, they are one sequence. */
    private static final double ONE_SEQUENCE = 0.03;

    /** Rounding matters once the least distance holds this share of the aftershocks of the smallest events. */
    private static final double COARSE_PLACES = 0.3;

    /** Under this, an M 6 has fewer than ten times the direct aftershocks of an M 2. */
    private static final double LOW_ALPHA = 0.25;

    /** A stated G may lie this far from the one that the data give, which is about that one's own error. */
    private static final double NEAR_GAP = 0.5;

    private final List<String> againstSlope = new ArrayList<>();
    private final List<String> uncalibrated = new ArrayList<>();
    private final List<String> others = new ArrayList<>();
    private final boolean lowAlpha;

    FitWarnings(EtasData data, EtasProblem problem, ModelVariant.Fitted constant, ModelVariant.Fitted sloped) {
        if (!constant.converged() || !sloped.converged()) {
            againstSlope.add("the search did not converge");
        }
        Stream.of(EtasParameter.P, EtasParameter.P_SLOPE)
                .filter(parameter -> sloped.isOnBound(parameter.index())
                        && !sloped.model().held().contains(parameter.index()))
                .forEach(parameter -> againstSlope.add(parameter.label() + " rests on a bound of the search"));
        if (!problem.settings().fixed().values().isEmpty()) {
            uncalibrated.add("the calibration is for fits with every parameter free, so leave out etas.fixed");
        }
        if (problem.settings().background() == EtasSettings.BackgroundKind.UNIFORM) {
            uncalibrated.add("the calibration is for a smoothed background, so leave out etas.background");
        }
        DetectionGap found = data.earlyMagnitudes.gap(data.grid);
        if (Math.abs(found.offset() - data.window().gap().offset()) > NEAR_GAP + Magnitudes.TOLERANCE) {
            uncalibrated.add("the calibration is for the gaps that the data show, here "
                    + (found.exists() ? "G = " + found.offset() : "none") + ", so leave out etas.gaps");
        }
        if (isOneSequence(data)) {
            againstSlope.add("one sequence holds most of the events, so the fit describes it and not its region");
        }
        long seconds = data.survey.rounding().timeStepSeconds();
        if (seconds >= 3600) {
            againstSlope.add("origin times are rounded to the " + (seconds > 3600 ? "day" : "hour")
                    + ", which distorts c and p");
        } else if (seconds >= 60) {
            others.add("origin times are rounded to the minute, so c is no more than an upper limit");
        }

        double[] least = Arrays.stream(data.sample.times())
                .filter(time -> time >= data.window().start())
                .mapToDouble(data.minDistance::km)
                .sorted()
                .toArray();
        if (least.length > 0
                && 1 - constant.point().space(0).shareBeyond(Math.pow(least[least.length * 3 / 4], 2))
                        > COARSE_PLACES) {
            others.add(Prose.format(
                    "distances under %.2g km count as that (etas.min_distance_km%s), which is as wide as the distance kernel, so d and gamma are not resolved",
                    least[least.length * 3 / 4],
                    problem.settings().minDistanceKm().km() == null ? ", from the rounding of the coordinates" : ""));
        }
        double alpha = constant.point().get(EtasParameter.ALPHA);
        lowAlpha = alpha < LOW_ALPHA && !constant.model().held().contains(EtasParameter.ALPHA.index());
        if (lowAlpha) {
            others.add(Prose.format(
                    "alpha is %.2f, so large events would trigger hardly more than small ones. Swarms do that, and so do missed small events. Before you quote the fit, fit again with catalog.min_magnitude about one unit higher, and the same start",
                    alpha));
        }
        double branching = constant.point().branchingRatio(data.law);
        if (branching >= 1) {
            others.add(Prose.format("the branching ratio is %.2f: %s", branching, ParameterRows.SUPERCRITICAL));
        }
        Stream.of(EtasParameter.values())
                .filter(parameter -> parameter != EtasParameter.TAU
                        && !constant.model().held().contains(parameter.index())
                        && constant.isOnBound(parameter.index()))
                .forEach(parameter -> others.add(
                        parameter.label() + " rests on a bound of the search, so it is a limit and no estimate"));
    }

    /** Clauses, each of which is enough to leave the slope unjudged. */
    List<String> againstSlope() {
        return againstSlope;
    }

    /** Clauses on the settings under which the slope that a single p gives is not known. */
    List<String> uncalibrated() {
        return uncalibrated;
    }

    boolean hasLowAlpha() {
        return lowAlpha;
    }

    List<String> all() {
        return Stream.concat(againstSlope.stream(), others.stream())
                .map(clause -> "ETAS: " + clause + ".")
                .toList();
    }

    private static boolean isOneSequence(EtasData data) {
        long[] times = Arrays.stream(data.sample.times())
                .filter(time -> time <= data.window().end())
                .toArray();
        int half = times.length / 2;
        return IntStream.range(0, times.length - half)
                .anyMatch(i -> times[i + half] - times[i]
                        < ONE_SEQUENCE * (data.window().end() - times[0]));
    }
}
