package org.aftershock.forecast;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.CompletenessSetting;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.MagnitudeCounts;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Rows;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Require;
import org.aftershock.contract.Warning;
import org.jspecify.annotations.Nullable;

/** The completeness that the forecast of a sequence assumes: the one asked for, raised where the events contradict it. */
public record DetectionChoice(Detection detection, List<Warning> warnings) {
    private static final int ENOUGH_TO_JUDGE = 30;

    /** The catalog's estimated completeness is cautious, so a smaller excess over the assumed one says nothing. */
    private static final double MARGIN = 0.3;

    /**
     * What the user said of the catalog.
     *
     * @param network the USGS's completeness for a network, if one is named
     * @param completeness a stated one, or else the magnitude at which the user cut the catalog, or else auto
     * @param stated whether it was stated. It then overrides the network's, and is raised only to the catalog's smallest event
     */
    public record Request(@Nullable Detection network, CompletenessSetting completeness, boolean stated)
            implements Serializable {
        private Detection from(double magnitude) {
            return network != null ? network.from(magnitude) : Detection.ofCompleteness(magnitude);
        }
    }

    /** The events are in time order. Those after the time of issue can refuse a completeness, but never set one. */
    public static DetectionChoice of(Events events, int mainshock, long issued, Request request) {
        long origin = events.times()[mainshock];
        double magnitude = events.magnitudes()[mainshock];
        Events known = events.where(i -> events.times()[i] <= issued);
        MagnitudeCounts counts = MagnitudeCounts.of(known);
        DetectionChoice choice = new DetectionChoice(asked(known, counts, origin, request), List.of());
        OptionalDouble cut =
                DetectionCheck.of(known, origin, magnitude, choice.detection).cut();
        if (cut.isPresent()) {
            choice = choice.with(
                    request.from(cut.getAsDouble()),
                    Problem.COMPLETENESS_RAISED_TO_CUT.warning(cut.getAsDouble(), choice.detection.catalogMagnitude()));
        }
        // Aftershocks alone, of which the first are always missed, say nothing of the network.
        if (Rows.firstAtLeast(known.times(), origin) >= ENOUGH_TO_JUDGE
                && (request.network != null || !request.completeness.equals(CompletenessSetting.AUTO))) {
            double estimated = Completeness.estimated(counts).at(origin);
            if (Magnitudes.exceeds(estimated, choice.detection.least(magnitude) + MARGIN)) {
                choice = choice.doubted(OptionalDouble.of(estimated), "catalog", request);
            }
        }
        Events aftershocks =
                AftershockZone.of(events, mainshock, issued, choice.detection).between(events, origin, issued);
        choice = choice.doubted(
                DetectionCheck.of(aftershocks, origin, magnitude, choice.detection)
                        .completeFrom(),
                "sequence",
                request);
        return choice.confirmed(events, known, origin, magnitude);
    }

    private static Detection asked(Events known, MagnitudeCounts counts, long origin, Request request) {
        Completeness completeness = request.completeness.of(counts);
        double own = Math.max(completeness.at(origin), completeness.at(known.times()[known.size() - 1]));
        Require.that(Double.isFinite(own), "catalog.completeness", "starts after the mainshock");
        boolean auto = request.completeness.equals(CompletenessSetting.AUTO);
        Detection network = request.network;
        if (network != null && !request.stated && (auto || own <= network.catalogMagnitude())) {
            return network;
        }
        if (network == null && auto && known.size() < ENOUGH_TO_JUDGE) {
            throw Problem.COMPLETENESS_UNKNOWN.refusal(known.size(), smallest(known));
        }
        return request.from(own);
    }

    /** A stated number stands against an estimate. */
    private DetectionChoice doubted(OptionalDouble least, String sample, Request request) {
        if (least.isEmpty()) {
            return this;
        }
        double found = least.getAsDouble();
        return request.stated && !request.completeness.equals(CompletenessSetting.AUTO)
                ? with(detection, Problem.COMPLETENESS_DOUBTED.warning(detection.catalogMagnitude(), sample, found))
                : with(
                        request.from(found),
                        Problem.COMPLETENESS_RAISED.warning(sample, found, detection.catalogMagnitude()));
    }

    /** A few events cannot show that the catalog was cut. Later ones may, and otherwise the user is told. */
    private DetectionChoice confirmed(Events events, Events known, long origin, double mainshock) {
        OptionalDouble cut =
                DetectionCheck.of(events, origin, mainshock, detection).cut();
        if (cut.isPresent()) {
            throw Problem.CATALOG_CUT_HIGHER.refusal(detection.catalogMagnitude(), cut.getAsDouble());
        }
        return Magnitudes.exceeds(smallest(known), detection.least(mainshock) + MARGIN)
                ? with(detection, Problem.NO_SMALL_EVENT_YET.warning(detection.catalogMagnitude(), smallest(known)))
                : this;
    }

    private DetectionChoice with(Detection other, Warning warning) {
        List<Warning> all = new ArrayList<>(warnings);
        all.add(warning);
        return new DetectionChoice(other, all);
    }

    private static double smallest(Events events) {
        return Arrays.stream(events.magnitudes()).min().orElseThrow();
    }
}
