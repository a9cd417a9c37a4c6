package org.aftershock.report.page;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One view of a figure. Series are drawn in the order added; with no data, the page shows the reason instead. */
public final class Plot {
    private static final Set<Series.Kind> GUIDES =
            Set.of(Series.Kind.UPRIGHT, Series.Kind.LEVEL, Series.Kind.LAND, Series.Kind.COAST);

    private final String label;
    private final Axis x;
    private final Axis y;
    private final List<Series> series = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private int compared;
    private @Nullable Double aspect;
    private String reason = "There is nothing to draw.";

    /** The label tells this view from the figure's others. */
    public Plot(String label, Axis x, Axis y) {
        this.label = label;
        this.x = x;
        this.y = y;
    }

    /** The only view of its figure, which needs no label. */
    public Plot(Axis x, Axis y) {
        this("", x, y);
    }

    public Plot add(Series more) {
        Series shown = more.on(x, y);
        if (shown.size() > 0) {
            series.add(shown);
        }
        return this;
    }

    /** Adds one of several curves that have no order, as joined points in the next of the distinct colours. */
    public Plot compare(String name, Stream<Mark> marks) {
        return add(Series.Kind.JOINED.of(name, Colours.distinct(compared++), marks));
    }

    /** Adds a remark under the plot, such as why a bin is missing. */
    public Plot note(@Nullable String text) {
        if (text != null) {
            notes.add(text);
        }
        return this;
    }

    /** Fixes the length on the page of a unit of y, over that of a unit of x. */
    public Plot aspect(double ratio) {
        aspect = ratio;
        return this;
    }

    /** What to say if there is no data. */
    public Plot orElse(String why) {
        reason = why;
        return this;
    }

    @JsonValue
    View view() {
        boolean empty = series.stream().allMatch(each -> GUIDES.contains(each.kind()));
        return new View(label, x, y, empty ? List.of() : series, aspect, List.copyOf(notes), empty ? reason : null);
    }

    record View(
            String label,
            Axis x,
            Axis y,
            List<Series> series,
            @Nullable Double aspect,
            List<String> notes,
            @Nullable String reason) {}
}
