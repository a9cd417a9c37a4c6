package org.aftershock.estimate.shrinkage;

import java.time.Instant;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Column;
import org.aftershock.contract.Notes;
import org.aftershock.contract.OfSelection;
import org.aftershock.contract.Table;
import org.aftershock.contract.TableValues;
import org.jspecify.annotations.Nullable;

@Table(
        name = "sequence_fits",
        about = "The rate K·(t + c)^−p + B of each sequence with enough aftershocks, drawn towards its bin's.")
public record SequenceFitRow(
        @Column("The selection") String selection,
        @Column("The mainshock's event_id") String mainshockId,
        @Column(value = "Its origin time", unit = "UTC") Instant time,
        @Column(value = "Its latitude", unit = "degrees") double latitude,
        @Column(value = "Its longitude", unit = "degrees") double longitude,

        @Column(value = "Its depth; null if unknown", unit = "km") @Nullable
        Double depthKm,

        @Column("Its magnitude") double magnitude,
        @Column("Lower edge of its magnitude bin") double binLow,

        @Column("The magnitude from which its aftershocks count")
        double minMagnitude,

        @Column("The summed weight of those in the range of the fit")
        double aftershocks,

        @Column("How many of them the decay explains; the others are background")
        double decaying,

        @Column("The decay exponent") double p,
        @Column("The lower end of its 95% interval") double pLow,
        @Column("The upper end") double pHigh,
        @Column(value = "The time offset", unit = "days") double c,

        @Column(value = "The lower end of its 95% interval", unit = "days")
        double cLow,

        @Column(value = "The upper end", unit = "days") double cHigh,

        @Column(value = "The decay's rate after one day, K·(1 + c)^−p, which is K where c is short", unit = "1/day")
        double productivity,

        @Column(value = "The lower end of its 95% interval", unit = "1/day")
        double productivityLow,

        @Column(value = "The upper end", unit = "1/day") double productivityHigh,

        @Column(
                "Reasenberg and Jones's a for a b of 1: log10 productivity less the magnitude's excess over min_magnitude")
        double aValue,

        @Column(value = "B; under about one event in the whole range it is only a bound", unit = "1/day")
        double background,

        @Column("How far the sequence itself decides p: from 0, where it is the bin's, to 1")
        double ownShare,

        @Column("What to know before using it") @Nullable String note)
        implements OfSelection {
    /** Under this share, p says more about the bin than about the sequence. */
    public static final double LEAST_OWN_SHARE = 0.25;

    /** Counts that vary this many times more than Poisson's follow no single law. */
    private static final double MOST_DISPERSION = 5;

    /** The sequences that the report maps. */
    @Table(
            name = "largest_sequences",
            about = "The rows of sequence_fits with the most decaying aftershocks, up to 1,000 for each selection.")
    public record Largest(SequenceFitRow row) implements OfSelection {
        public static final int MOST = 1000;

        @Override
        public String selection() {
            return row.selection;
        }
    }

    /** The mainshock is one of the events. */
    public static SequenceFitRow of(
            String selection, Events events, int row, double binLow, double minMagnitude, SequenceDecay fit) {
        String note = Notes.join(
                fit.decaying() < fit.aftershocks() / 2 ? "most of its aftershocks are taken for background" : null,
                fit.ownShare() < LEAST_OWN_SHARE ? "p is mostly its bin's" : null,
                fit.dispersion() > MOST_DISPERSION
                        ? "one law fits it poorly, as after a later shock or in a swarm, and the intervals are widened for that"
                        : null);
        return new SequenceFitRow(
                selection,
                fit.mainshockId(),
                Time.instant(events.times()[row]),
                events.latitudes()[row],
                events.longitudes()[row],
                TableValues.finite(events.depthsKm()[row]),
                events.magnitudes()[row],
                binLow,
                minMagnitude,
                fit.aftershocks(),
                fit.decaying(),
                fit.p().value(),
                fit.p().low(),
                fit.p().high(),
                fit.cDays().value(),
                fit.cDays().low(),
                fit.cDays().high(),
                fit.productivity().value(),
                fit.productivity().low(),
                fit.productivity().high(),
                Math.log10(fit.productivity().value()) - (events.magnitudes()[row] - minMagnitude),
                fit.background(),
                fit.ownShare(),
                note);
    }
}
