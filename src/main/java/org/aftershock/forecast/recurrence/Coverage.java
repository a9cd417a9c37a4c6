package org.aftershock.forecast.recurrence;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Outages;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Lists;
import org.apache.commons.math3.distribution.BinomialDistribution;

/**
 * For how long each magnitude was completely recorded. Magnitudes are rounded half up to tenths, or to their own step if that is
 * coarser, and a bin is named by its number of those. A completeness of 3.0 thus admits the bin from 2.95.
 */
public final class Coverage {
    private static final double SPARSE_SHARE = 0.5;
    private static final double SPARSE_LEVEL = 0.05;

    private final double width;
    private final Outages outages;
    private final List<Period> periods;

    /** From a start up to and with an end, with the first bin that is complete. */
    private record Period(long start, long end, int firstBin) {}

    private Coverage(double width, Outages outages, List<Period> periods) {
        this.width = width;
        this.outages = outages;
        this.periods = periods;
    }

    /** @param all the catalog before declustering, which shows where it was cut within a bin; the next bin is then the first */
    public static Coverage of(
            Events all, double step, Completeness completeness, long start, long end, Outages outages) {
        double width = Math.max(0.1, step);
        List<Period> periods = new ArrayList<>();
        for (Completeness.PeriodRow row : completeness.rows()) {
            long from = row.start() == null ? start : Math.max(start, Time.micros(row.start()));
            long to = row.end() == null ? end : Math.min(end, Time.micros(row.end()) - 1);
            if (from < to) {
                int first = (int) Math.ceil(row.magnitude() / width - 1e-6);
                double edge = (first - 0.5) * width;
                boolean cut = Magnitudes.exceeds(row.magnitude() - edge, step / 2)
                        && 2 * count(all, from, to, edge, row.magnitude())
                                <= count(all, from, to, row.magnitude(), 2 * row.magnitude() - edge);
                periods.add(new Period(from, to, cut ? first + 1 : first));
            }
        }
        return new Coverage(width, outages, periods);
    }

    /**
     * The periods with clearly under half the rate that the later ones have at the same magnitudes. Their magnitudes can look complete
     * all the same, as where only some depths or areas were listed.
     */
    public List<Completeness.PeriodRow> sparsePeriods(Events events) {
        return Lists.map(sparse(events), this::row);
    }

    public Coverage withoutSparsePeriods(Events events) {
        List<Period> sparse = sparse(events);
        return new Coverage(width, outages, Lists.where(periods, own -> !sparse.contains(own)));
    }

    /** Days with an event are counted, so that no sequence makes another period look sparse. */
    private List<Period> sparse(Events events) {
        return Lists.where(periods, own -> {
            Coverage alone = new Coverage(width, outages, List.of(own));
            Coverage later = new Coverage(
                            width,
                            outages,
                            Lists.where(periods, other -> other.start > own.start && other.firstBin <= own.firstBin))
                    .from(own.firstBin);
            int days = Time.distinctDays(alone.counted(events).times());
            int laterDays = Time.distinctDays(later.counted(events).times());
            double exposure = SPARSE_SHARE * alone.years(own.firstBin);
            return laterDays > 0
                    && new BinomialDistribution(days + laterDays, exposure / (exposure + later.years(own.firstBin)))
                                    .cumulativeProbability(days)
                            < SPARSE_LEVEL;
        });
    }

    private Completeness.PeriodRow row(Period period) {
        return new Completeness.PeriodRow(
                Time.instant(period.start), Time.instant(period.end), Magnitudes.rounded(period.firstBin * width));
    }

    /** The same without the bins under one. */
    Coverage from(int bin) {
        return new Coverage(
                width, outages, Lists.map(periods, own -> new Period(own.start, own.end, Math.max(bin, own.firstBin))));
    }

    public boolean isEmpty() {
        return periods.stream().allMatch(own -> outages.observedMicros(own.start, own.end) == 0);
    }

    double width() {
        return width;
    }

    int firstBin() {
        return periods.stream().mapToInt(Period::firstBin).min().orElseThrow();
    }

    int binOf(double magnitude) {
        return Magnitudes.nearest(magnitude, width);
    }

    public double lowerEdge() {
        return Magnitudes.rounded((firstBin() - 0.5) * width);
    }

    /** The events that were completely recorded. */
    public Events counted(Events events) {
        return events.where(i -> {
            long time = events.times()[i];
            for (Period period : periods) {
                if (time >= period.start && time <= period.end) {
                    return binOf(events.magnitudes()[i]) >= period.firstBin && !outages.contains(time);
                }
            }
            return false;
        });
    }

    /** In calendar years. */
    double years(int bin) {
        double[] sum = {0};
        for (Period period : Lists.where(periods, own -> own.firstBin <= bin)) {
            outages.forEachObserved(
                    period.start, period.end, (from, to) -> sum[0] += Time.decimalYear(to) - Time.decimalYear(from));
        }
        return sum[0];
    }

    /** The centre of the first bin in each period. */
    List<Completeness.PeriodRow> rows() {
        List<Completeness.PeriodRow> rows = new ArrayList<>();
        for (Completeness.PeriodRow row : Lists.map(periods, this::row)) {
            Completeness.PeriodRow last = rows.isEmpty() ? null : rows.get(rows.size() - 1);
            if (last != null
                    && last.magnitude() == row.magnitude()
                    && Objects.requireNonNull(last.end()).plusNanos(1000).equals(row.start())) {
                rows.set(rows.size() - 1, new Completeness.PeriodRow(last.start(), row.end(), row.magnitude()));
            } else {
                rows.add(row);
            }
        }
        return rows;
    }

    private static int count(Events all, long from, long to, double low, double high) {
        return Rows.where(
                        all.size(),
                        i -> all.times()[i] >= from
                                && all.times()[i] <= to
                                && Magnitudes.reaches(all.magnitudes()[i], low)
                                && !Magnitudes.reaches(all.magnitudes()[i], high))
                .length;
    }
}
