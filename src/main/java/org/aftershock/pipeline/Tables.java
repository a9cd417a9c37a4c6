package org.aftershock.pipeline;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.MagnitudeCounts;
import org.aftershock.estimate.Estimators;
import org.aftershock.formats.Accounting;
import org.aftershock.formats.Reject;
import org.aftershock.model.ratestate.RateStateRow;
import org.aftershock.pipeline.tables.BinRow;
import org.aftershock.pipeline.tables.Changes;
import org.aftershock.pipeline.tables.DrawRow;
import org.aftershock.pipeline.tables.EventRow;
import org.aftershock.pipeline.tables.LinkRow;
import org.aftershock.pipeline.tables.MainshockRow;
import org.aftershock.pipeline.tables.Overview;
import org.aftershock.pipeline.tables.SelectionRow;
import org.aftershock.pipeline.tables.StackRow;
import org.aftershock.selection.ProximityCounts;
import org.aftershock.selection.misd.Kernels;
import org.aftershock.store.Schema;

/** Every table that a run can write, by the record that defines it. */
public final class Tables {
    public static final List<Class<? extends Record>> ALL = Stream.concat(
                    Stream.<Class<? extends Record>>of(
                            EventRow.class,
                            Reject.class,
                            Accounting.Row.class,
                            MagnitudeCounts.FrequencyRow.class,
                            MagnitudeCounts.YearRow.class,
                            Overview.MapCell.class,
                            Overview.TimeCell.class,
                            Overview.LargeEvent.class,
                            LinkRow.class,
                            SelectionRow.class,
                            ProximityCounts.Bar.class,
                            ProximityCounts.Pair.class,
                            Kernels.Row.class,
                            DrawRow.class,
                            DrawRow.Background.class,
                            Completeness.Row.class,
                            MainshockRow.class,
                            StackRow.class,
                            BinRow.class,
                            RateStateRow.class,
                            Changes.Count.class,
                            Changes.Event.class,
                            Changes.Moved.class),
                    Estimators.TABLES.stream())
            .toList();

    private Tables() {}

    static Set<String> names() {
        return ALL.stream().map(type -> Schema.of(type).table()).collect(Collectors.toSet());
    }
}
