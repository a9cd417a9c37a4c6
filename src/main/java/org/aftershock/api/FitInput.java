package org.aftershock.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.aftershock.catalog.BWindow;
import org.aftershock.catalog.LaterShock;
import org.aftershock.catalog.MissedAftershocks;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Vicinity;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Warning;
import org.aftershock.estimate.sample.LagWindow;
import org.aftershock.ingest.SequenceFile;
import org.aftershock.numeric.Vectors;

/**
 * The aftershocks that a fit takes. A single law is fitted up to a {@link LaterShock}, unless the user's end or ETAS takes
 * the fit through it.
 *
 * @param spansShock whether the window holds such a shock
 */
record FitInput(
        SequenceFile sequence,
        LagWindow window,
        Optional<MainshockCut> cut,
        boolean spansShock,
        List<Warning> choices,
        List<Warning> warnings) {

    static FitInput of(MainshockCut whole, FitSettings how) {
        SequenceFile all = whole.sequence();
        Optional<LaterShock> shock = laterShock(all, whole.window());
        MainshockCut cut = stop(shock, how).map(whole::until).orElse(whole);
        return new FitInput(cut.sequence(), cut.window(), Optional.of(cut), false, cut.choices(), cut.warnings())
                .checked(shock, whole::describe, how);
    }

    static FitInput of(SequenceFile all, FitSettings how) {
        // A default never passes the other end, so a window beyond the data is empty and not reversed.
        double first = Arrays.stream(all.lagsDays()).min().orElse(0);
        double last = Arrays.stream(all.lagsDays()).max().orElse(0);
        double start = Objects.requireNonNullElse(
                how.startDays(), Math.min(first, Objects.requireNonNullElse(how.endDays(), first)));
        double end = Objects.requireNonNullElse(how.endDays(), Math.max(start, last));
        Optional<LaterShock> shock = laterShock(all, new LagWindow(start, end, null));
        List<Warning> warnings = new ArrayList<>(all.notes());
        if (last > 0 && end > 2 * last) {
            warnings.add(Problem.WINDOW_OUTLASTS_FILE.warning(last, end));
        }
        return new FitInput(
                        all,
                        new LagWindow(start, stop(shock, how).orElse(end), null),
                        Optional.empty(),
                        false,
                        List.of(),
                        warnings)
                .checked(shock, found -> "M " + found.magnitude(), how);
    }

    /** From the aftershocks of any magnitude, up to the end of the fit. */
    List<BWindow.Lagged> bByWindow() {
        if (cut.isEmpty()) {
            int[] rows = sequence.rowsBetween(0, window.endDays());
            return BWindow.ofSequence(Rows.pick(sequence.lagsDays(), rows), Rows.pick(sequence.magnitudes(), rows));
        }
        Vicinity near = cut.get().vicinity();
        return BWindow.ofSequence(
                Vectors.of(near.aftershocks(), near::lagDays),
                Rows.pick(near.events().magnitudes(), near.aftershocks()));
    }

    /** The same, with what the shock and any missed aftershocks mean for the fit. */
    private FitInput checked(Optional<LaterShock> shock, Function<LaterShock, String> name, FitSettings how) {
        List<Warning> chosen = new ArrayList<>(choices);
        List<Warning> all = new ArrayList<>(warnings);
        boolean stops = stop(shock, how).isPresent();
        shock.ifPresent(found -> {
            Problem code =
                    stops ? Problem.END_CHOSEN : how.etas() ? Problem.SHOCK_IN_ETAS_WINDOW : Problem.SHOCK_IN_WINDOW;
            Warning warning = code.warning(
                    found.magnitude() > mainshock(sequence) ? "a larger event" : "an aftershock",
                    found.lagDays(),
                    name.apply(found));
            if (stops) {
                chosen.add(0, warning);
            } else {
                all.add(warning);
            }
        });
        int[] fitted = sequence.rowsBetween(window.startDays(), window.endDays());
        all.addAll(MissedAftershocks.warnings(
                Rows.pick(sequence.lagsDays(), fitted), Rows.pick(sequence.magnitudes(), fitted)));
        return new FitInput(sequence, window, cut, shock.isPresent() && !stops, List.copyOf(chosen), all);
    }

    private static Optional<LaterShock> laterShock(SequenceFile all, LagWindow span) {
        return LaterShock.first(all.lagsDays(), all.magnitudes(), mainshock(all), span.startDays(), span.endDays());
    }

    private static Optional<Double> stop(Optional<LaterShock> shock, FitSettings how) {
        return shock.filter(found -> how.endDays() == null && !how.etas()).map(LaterShock::justBeforeDays);
    }

    private static double mainshock(SequenceFile sequence) {
        return Objects.requireNonNullElse(sequence.mainshockMagnitude(), Double.NaN);
    }
}
