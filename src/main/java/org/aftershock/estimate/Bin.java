package org.aftershock.estimate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.aftershock.catalog.Texts;
import org.aftershock.estimate.fit.NoEstimate;
import org.aftershock.estimate.sample.Bootstrap;
import org.aftershock.estimate.sample.GroupedHistogram;
import org.aftershock.estimate.sample.LagGrid;
import org.aftershock.estimate.sample.Mainshocks;
import org.aftershock.estimate.sample.Measured;
import org.aftershock.estimate.sample.Window;
import org.aftershock.estimate.table.Cells;
import org.aftershock.estimate.table.Estimate;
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
    private @Nullable OptionalDouble omoriC;

    Bin(Analysis analysis, double low, double high, Stack stack) {
        this.analysis = analysis;
        this.low = low;
        this.high = high;
        this.stack = stack;
        mainshocks = new Mainshocks(stack);
    }

    String selection() {
        return analysis.selection();
    }

    double low() {
        return low;
    }

    Stack stack() {
        return stack;
    }

    Mainshocks mainshocks() {
        return mainshocks;
    }

    boolean resampled() {
        return analysis.resamples() > 0 && mainshocks.count() >= Mainshocks.FEWEST_TO_RESAMPLE;
    }

    /** Every estimator of the bin gets the same resamples; there are none if the bin cannot be resampled. */
    Bootstrap bootstrap() {
        long seed = Texts.hashOf(analysis.seed() + "/" + selection() + "/" + Double.doubleToLongBits(low));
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
        if (omoriC == null) {
            omoriC = analysis.omori().c(this);
        }
        if (omoriC.isPresent()) {
            return window(Math.max(0.001, Math.min(10, 5 * omoriC.getAsDouble())), endDays);
        }
        return new Window(
                START_WITHOUT_C_DAYS,
                window(START_WITHOUT_C_DAYS, endDays).endDays(),
                "starts at " + START_WITHOUT_C_DAYS + " days, since the omori fit gave no c");
    }

    /** Fills those of these histograms that are missing, in one pass over the stack. */
    void prepare(List<GroupedHistogram.Request> requests) {
        List<GroupedHistogram.Request> missing = requests.stream()
                .distinct()
                .filter(request -> !histograms.containsKey(request))
                .toList();
        if (!missing.isEmpty()) {
            List<GroupedHistogram> filled = GroupedHistogram.scan(stack, mainshocks, missing);
            IntStream.range(0, missing.size()).forEach(i -> histograms.put(missing.get(i), filled.get(i)));
        }
    }

    GroupedHistogram histogram(LagGrid grid, boolean toResample) {
        GroupedHistogram.Request request = new GroupedHistogram.Request(grid, toResample && resampled());
        prepare(List.of(request));
        return Objects.requireNonNull(histograms.get(request));
    }

    Estimate row(
            String estimator,
            String model,
            String parameter,
            Measured measured,
            @Nullable Window window,
            @Nullable String note) {
        return new Estimate(
                selection(),
                low,
                Cells.finite(high),
                estimator,
                model,
                parameter,
                Cells.finite(measured.value()),
                Cells.finite(measured.stdError()),
                Cells.finite(measured.low()),
                Cells.finite(measured.high()),
                window == null ? null : window.startDays(),
                window == null ? null : window.endDays(),
                mainshocks.count(),
                mainshocks.aftershocks(),
                Cells.notes(note, window == null ? null : window.note()));
    }
}
