package org.aftershock.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.aftershock.catalog.LaterShock;
import org.aftershock.catalog.MissedAftershocks;
import org.aftershock.catalog.Rows;
import org.aftershock.contract.TableValues;
import org.aftershock.estimate.sample.LagWindow;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.ingest.SequenceFile;
import org.jspecify.annotations.Nullable;

/**
 * The aftershocks that {@code fit} takes, from a file of one sequence or from a cut of a catalog.
 *
 * @param spansShock whether the window holds a {@link LaterShock}
 * @param choices sentences on what the user left to be chosen
 */
record FitInput(
        SequenceFile sequence,
        LagWindow window,
        Optional<MainshockCut> cut,
        boolean spansShock,
        List<String> choices,
        List<String> warnings) {
    /** A single law is fitted up to a shock that breaks it, unless the user's end or ETAS takes the fit further. */
    static FitInput of(
            CatalogSettings settings,
            Optional<MainshockCut> whole,
            @Nullable Double startDays,
            @Nullable Double endDays,
            boolean etas) {
        SequenceFile all = whole.map(MainshockCut::sequence).orElseGet(() -> SequenceFile.read(settings));
        LagWindow span = whole.map(MainshockCut::window).orElseGet(() -> window(all.lagsDays(), startDays, endDays));
        double mainshock = Objects.requireNonNullElse(all.mainshockMagnitude(), Double.NaN);
        Optional<LaterShock> shock =
                LaterShock.first(all.lagsDays(), all.magnitudes(), mainshock, span.startDays(), span.endDays());
        Optional<Double> stop = shock.filter(found -> endDays == null && !etas).map(LaterShock::justBeforeDays);
        Optional<MainshockCut> cut =
                whole.map(own -> stop.map(days -> own.until(days, settings.minMagnitude(), startDays))
                        .orElse(own));
        SequenceFile sequence = cut.map(MainshockCut::sequence).orElse(all);
        LagWindow window = cut.map(MainshockCut::window)
                .orElseGet(() -> new LagWindow(span.startDays(), stop.orElse(span.endDays()), null));
        List<String> choices = new ArrayList<>(cut.map(MainshockCut::choices).orElse(List.of()));
        List<String> warnings = new ArrayList<>(sequence.notes());
        cut.ifPresent(own -> warnings.addAll(own.warnings(settings.warnOfDuplicates())));
        double last = Arrays.stream(all.lagsDays()).max().orElse(0);
        if (cut.isEmpty() && last > 0 && span.endDays() > 2 * last) {
            warnings.add("the last aftershock is at " + TableValues.plain(last)
                    + " days, but the fit takes the sequence as observed until " + TableValues.plain(span.endDays())
                    + "; if the file ends sooner, p comes out too high");
        }
        shock.ifPresent(found -> {
            String what = String.format(
                    Locale.ROOT,
                    "%s starts a sequence of its own after %.4g days (%s)",
                    found.magnitude() > mainshock ? "a larger event" : "an aftershock",
                    found.lagDays(),
                    whole.map(own -> own.describe(found)).orElse("M " + found.magnitude()));
            if (stop.isPresent()) {
                choices.add(0, "The fit ends where " + what + ". --etas fits on through it.");
            } else {
                warnings.add(what + ", so the p and c of the single laws do not describe the decay. "
                        + (etas ? "ETAS allows for it" : "Leave out --end-days to fit up to it, or add --etas"));
            }
        });
        int[] fitted = sequence.rowsBetween(window.startDays(), window.endDays());
        warnings.addAll(MissedAftershocks.warnings(
                Rows.pick(sequence.lagsDays(), fitted), Rows.pick(sequence.magnitudes(), fitted)));
        return new FitInput(sequence, window, cut, shock.isPresent() && stop.isEmpty(), choices, warnings);
    }

    /** A default never passes the other end, so a window beyond the data is empty and not reversed. */
    private static LagWindow window(double[] lags, @Nullable Double startDays, @Nullable Double endDays) {
        double first = lags.length == 0 ? 0 : lags[0];
        double last = lags.length == 0 ? 0 : lags[lags.length - 1];
        double start = startDays != null ? startDays : Math.min(first, Objects.requireNonNullElse(endDays, first));
        double end = endDays != null ? endDays : Math.max(start, last);
        return new LagWindow(start, end, null);
    }
}
