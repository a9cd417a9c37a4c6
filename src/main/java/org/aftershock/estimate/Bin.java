package org.aftershock.estimate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.aftershock.catalog.Texts;
import org.aftershock.contract.Lists;
import org.aftershock.contract.TableValues;
import org.aftershock.estimate.fit.LawFit;
import org.aftershock.estimate.fit.NoEstimate;
import org.aftershock.estimate.sample.Bootstrap;
import org.aftershock.estimate.sample.GroupedHistogram;
import org.aftershock.estimate.sample.LagGrid;
import org.aftershock.estimate.sample.LagWindow;
import org.aftershock.estimate.sample.Lags;
import org.aftershock.estimate.sample.MagnitudeGap;
import org.aftershock.estimate.sample.Mainshocks;
import org.aftershock.estimate.sample.Stack;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.table.EstimateKey;
import org.jspecify.annotations.Nullable;

/**
 * One bin of mainshock magnitude as estimators see it: its {@link Stack} of sequences, and the histograms and fits that
 * they share.
 */
public final class Bin {
    private static final double START_WITHOUT_C_DAYS = 0.1;

    private final BinSettings settings;
    private final double low;
    private final double high;
    private final Stack stack;
    private final Mainshocks mainshocks;
    private final Map<GroupedHistogram.Request, GroupedHistogram> histograms = new HashMap<>();
    private final List<Optional<LawFit>> omoriFit = new ArrayList<>();

    /**
     * What all bins of one analysis share.
     *
     * @param omoriFit the Omori-Utsu fit whose c sets the automatic start of other fits
     */
    public record BinSettings(String selection, int resamples, long seed, Function<Bin, Optional<LawFit>> omoriFit) {}

    public Bin(BinSettings settings, double low, double high, Stack stack) {
        this.settings = settings;
        this.low = low;
        this.high = high;
        this.stack = stack;
        mainshocks = new Mainshocks(stack);
    }

    public Stack stack() {
        return stack;
    }

    public Mainshocks mainshocks() {
        return mainshocks;
    }

    private boolean resampled() {
        return settings.resamples() > 0 && mainshocks.count() >= Mainshocks.FEWEST_TO_RESAMPLE;
    }

    /** Every estimator of the bin gets the same resamples; there are none if the bin cannot be resampled. */
    public Bootstrap bootstrap() {
        long seed = Texts.hashOf(settings.seed() + "/" + settings.selection() + "/" + Double.doubleToLongBits(low));
        return new Bootstrap(mainshocks.groups(), resampled() ? settings.resamples() : 0, seed);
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
    public LagWindow window(double startDays, double endDays) {
        double end = Math.min(endDays, mainshocks.longestFollowUpDays());
        if (mainshocks.count() == 0) {
            throw new NoEstimate("no mainshock was followed");
        }
        if (!(startDays * (1 + 1e-6) < end)) {
            throw new NoEstimate("the fit would start at " + TableValues.plain(startDays) + " days and end at "
                    + TableValues.plain(end));
        }
        return new LagWindow(startDays, end, null);
    }

    /** The same for a start that may be automatic: 5c of the bin's {@code omori} fit, within 0.001 to 10 days. */
    public LagWindow window(StartTime start, double endDays) {
        OptionalDouble pinned = start.days(low);
        if (pinned.isPresent()) {
            return window(pinned.getAsDouble(), endDays);
        }
        if (omori().isPresent()) {
            return window(Math.max(0.001, Math.min(10, 5 * omori().get().value("c"))), endDays);
        }
        return new LagWindow(
                START_WITHOUT_C_DAYS,
                window(START_WITHOUT_C_DAYS, endDays).endDays(),
                "starts at " + START_WITHOUT_C_DAYS + " days, since the omori fit gave no c");
    }

    private Optional<LawFit> omori() {
        if (omoriFit.isEmpty()) {
            omoriFit.add(settings.omoriFit().apply(this));
        }
        return omoriFit.get(0);
    }

    /** Warns if the {@code omori} fit takes over a fifth of the aftershocks in this row's range for background. */
    public Estimate withBackgroundNote(Estimate p) {
        double share = omori().map(fit -> {
                    Lags lags = fit.lags()
                            .between(
                                    Math.max(fit.lags().startDays(), TableValues.orNaN(p.startDays())),
                                    TableValues.orNaN(p.endDays()));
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

    public GroupedHistogram.Request request(LagGrid grid, boolean toResample, MagnitudeGap gap) {
        return new GroupedHistogram.Request(grid, toResample && resampled(), gap);
    }

    /** Those that no estimator has asked for yet are filled in one pass over the stack. */
    public List<GroupedHistogram> histograms(List<GroupedHistogram.Request> requests) {
        List<GroupedHistogram.Request> missing = requests.stream()
                .distinct()
                .filter(request -> !histograms.containsKey(request))
                .toList();
        if (!missing.isEmpty()) {
            List<GroupedHistogram> filled = GroupedHistogram.scan(stack, mainshocks, missing);
            IntStream.range(0, missing.size()).forEach(i -> histograms.put(missing.get(i), filled.get(i)));
        }
        return Lists.map(requests, request -> Objects.requireNonNull(histograms.get(request)));
    }

    public GroupedHistogram histogram(LagGrid grid, boolean toResample) {
        return histograms(List.of(request(grid, toResample, MagnitudeGap.ANY))).get(0);
    }

    public EstimateKey key(String estimator) {
        return new EstimateKey(
                settings.selection(), low, high, estimator, mainshocks.count(), mainshocks.aftershocks());
    }
}
