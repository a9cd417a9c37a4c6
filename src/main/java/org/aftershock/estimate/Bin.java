package org.aftershock.estimate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.aftershock.catalog.Texts;
import org.aftershock.estimate.fit.LawFit;
import org.aftershock.estimate.fit.NoEstimate;
import org.aftershock.estimate.sample.Bootstrap;
import org.aftershock.estimate.sample.GroupedHistogram;
import org.aftershock.estimate.sample.LagGrid;
import org.aftershock.estimate.sample.Lags;
import org.aftershock.estimate.sample.MagnitudeGap;
import org.aftershock.estimate.sample.Mainshocks;
import org.aftershock.estimate.sample.Window;
import org.aftershock.estimate.table.Cells;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.table.Heading;
import org.aftershock.stack.Stack;
import org.jspecify.annotations.Nullable;

/** One magnitude bin while it is measured: its stack, and the histograms and fits that its estimators share. */
public final class Bin {
    private static final double START_WITHOUT_C_DAYS = 0.1;

    private final Analysis analysis;
    private final double low;
    private final double high;
    private final Stack stack;
    private final Mainshocks mainshocks;
    private final Map<GroupedHistogram.Request, GroupedHistogram> histograms = new HashMap<>();
    private final Map<Omori, Optional<LawFit>> omoriFit = new HashMap<>();

    Bin(Analysis analysis, double low, double high, Stack stack) {
        this.analysis = analysis;
        this.low = low;
        this.high = high;
        this.stack = stack;
        mainshocks = new Mainshocks(stack);
    }

    Stack stack() {
        return stack;
    }

    Mainshocks mainshocks() {
        return mainshocks;
    }

    private boolean resampled() {
        return analysis.resamples() > 0 && mainshocks.count() >= Mainshocks.FEWEST_TO_RESAMPLE;
    }

    /** Every estimator of the bin gets the same resamples; there are none if the bin cannot be resampled. */
    Bootstrap bootstrap() {
        long seed = Texts.hashOf(analysis.seed() + "/" + analysis.selection() + "/" + Double.doubleToLongBits(low));
        return new Bootstrap(mainshocks.groups(), resampled() ? analysis.resamples() : 0, seed);
    }

    /** Why this bin's errors are those of a Poisson process, or null if they come from resampling. */
    @Nullable
    String whyNotResampled() {
        if (resampled()) {
            return null;
        }
        return (mainshocks.count() < Mainshocks.FEWEST_TO_RESAMPLE
                        ? "fewer than " + Mainshocks.FEWEST_TO_RESAMPLE + " mainshocks"
                        : "no resamples")
                + ": likelihood errors, too small if aftershocks cluster";
    }

    /** The range of a fit, cut where the longest follow-up ends. */
    Window window(double startDays, double endDays) {
        double end = Math.min(endDays, mainshocks.longestFollowUpDays());
        if (mainshocks.count() == 0) {
            throw new NoEstimate("no mainshock was followed");
        }
        if (!(startDays * (1 + 1e-6) < end)) {
            throw new NoEstimate(
                    "the fit would start at " + Cells.plain(startDays) + " days and end at " + Cells.plain(end));
        }
        return new Window(startDays, end, null);
    }

    /** The same for a start that may be automatic: 5c of the bin's {@code omori} fit, within 0.001 to 10 days. */
    Window window(StartTime start, double endDays) {
        OptionalDouble pinned = start.days(low);
        if (pinned.isPresent()) {
            return window(pinned.getAsDouble(), endDays);
        }
        if (omori().isPresent()) {
            return window(Math.max(0.001, Math.min(10, 5 * omori().get().value("c"))), endDays);
        }
        return new Window(
                START_WITHOUT_C_DAYS,
                window(START_WITHOUT_C_DAYS, endDays).endDays(),
                "starts at " + START_WITHOUT_C_DAYS + " days, since the omori fit gave no c");
    }

    private Optional<LawFit> omori() {
        return omoriFit.computeIfAbsent(analysis.omori(), settings -> settings.lawFit(this));
    }

    /** Warns if the {@code omori} fit takes over a fifth of the aftershocks in this row's range for background. */
    Estimate withBackgroundNote(Estimate p) {
        double share = omori().map(fit -> {
                    Lags lags = fit.lags()
                            .between(
                                    Math.max(fit.lags().startDays(), Cells.orNaN(p.startDays())),
                                    Cells.orNaN(p.endDays()));
                    double background = fit.likelihood().background() * lags.exposureDays();
                    return background
                            / (background
                                    + fit.likelihood().amplitude()
                                            * lags.overFollowUps(fit.shape().integralFrom(lags.startDays())));
                })
                .orElse(0.0);
        return share > 0.2
                ? p.withNote("p may be too low: this law has no background, and omori takes " + Math.round(100 * share)
                        + "% of these aftershocks for one")
                : p;
    }

    GroupedHistogram.Request request(LagGrid grid, boolean toResample, MagnitudeGap gap) {
        return new GroupedHistogram.Request(grid, toResample && resampled(), gap);
    }

    /** Those that no estimator has asked for yet are filled in one pass over the stack. */
    List<GroupedHistogram> histograms(List<GroupedHistogram.Request> requests) {
        List<GroupedHistogram.Request> missing = requests.stream()
                .distinct()
                .filter(request -> !histograms.containsKey(request))
                .toList();
        if (!missing.isEmpty()) {
            List<GroupedHistogram> filled = GroupedHistogram.scan(stack, mainshocks, missing);
            IntStream.range(0, missing.size()).forEach(i -> histograms.put(missing.get(i), filled.get(i)));
        }
        return requests.stream()
                .map(request -> Objects.requireNonNull(histograms.get(request)))
                .toList();
    }

    GroupedHistogram histogram(LagGrid grid, boolean toResample) {
        return histograms(List.of(request(grid, toResample, MagnitudeGap.ANY))).get(0);
    }

    Heading heading(String estimator) {
        return new Heading(analysis.selection(), low, high, estimator, mainshocks.count(), mainshocks.aftershocks());
    }
}
