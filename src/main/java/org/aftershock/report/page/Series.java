package org.aftershock.report.page;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Marks or shapes of one kind, name and colour. Series of one name share one entry in the legend. */
public record Series(
        String name,
        Kind kind,
        String colour,
        boolean listed,
        List<Mark> marks,
        List<float[]> shapes,
        @Nullable Ramp ramp,
        @Nullable Double limit,
        @Nullable Double least) {
    /** How a series is drawn; marks.js has a function for each. */
    public enum Kind {
        POINTS,
        RINGS,
        LINE,
        DASHED,
        /** Points joined by a thin line. */
        JOINED,
        /** The area between the marks' lows and highs. */
        BAND,
        /** A histogram, with each column from its mark's low to its high. */
        COLUMNS,
        /** Horizontal bars on named rows. */
        BARS,
        /** A vertical rule at each mark's x. */
        UPRIGHT,
        /** A horizontal rule at each mark's y. */
        LEVEL,
        /** A marginal density of x above the frame. */
        TOP,
        /** A marginal density of y beside the frame, with the place in the mark's x. */
        SIDE,
        CELLS,
        OUTLINES,
        LAND,
        COAST;

        public Series of(String name, String colour, Stream<Mark> marks) {
            return new Series(name, this, colour, true, marks.toList(), List.of(), null, null, null);
        }
    }

    /** How the values of cells become colours: logarithmically from 1, linearly from 0, to both sides of 0, or over a range. */
    public enum Ramp {
        COUNT,
        SHARE,
        SIGNED,
        RANGE
    }

    /** A grid of {@link #cell}s. The limit is the value of the darkest colour, by default the largest. */
    public static Series cells(String name, Ramp ramp, @Nullable Double limit, Stream<float[]> cells) {
        return new Series(name, Kind.CELLS, "", true, List.of(), cells.toList(), ramp, limit, null);
    }

    /** A grid whose colours run from one value to another. */
    public static Series cellsBetween(String name, double least, double most, Stream<float[]> cells) {
        return new Series(name, Kind.CELLS, "", true, List.of(), cells.toList(), Ramp.RANGE, most, least);
    }

    public static float[] cell(double left, double bottom, double right, double top, double value) {
        return new float[] {(float) left, (float) bottom, (float) right, (float) top, (float) value};
    }

    /** Lines or rings, each given as x and y in turn. */
    public static Series paths(String name, Kind kind, String colour, List<float[]> paths) {
        return new Series(name, kind, colour, true, List.of(), paths, null, null, null);
    }

    public static Series upright(String name, String colour, @Nullable Double x) {
        return Kind.UPRIGHT.of(name, colour, Stream.of(Mark.at(x, 1)));
    }

    public static Series level(String name, String colour, @Nullable Double y) {
        return Kind.LEVEL.of(name, colour, Stream.of(Mark.at(1, y)));
    }

    /** The same, with no entry in the legend. */
    public Series unlisted() {
        return new Series(name, kind, colour, false, marks, shapes, ramp, limit, least);
    }

    /** The part that these axes can show. */
    Series on(Axis x, Axis y) {
        boolean marginal = kind == Kind.TOP || kind == Kind.SIDE;
        List<Mark> shown = marks.stream()
                .filter(mark -> (kind == Kind.SIDE ? y : x).shows(mark.x()) && (marginal || y.shows(mark.y())))
                .filter(mark -> kind != Kind.BAND || (mark.low() != null && mark.high() != null))
                .toList();
        return new Series(name, kind, colour, listed, shown, shapes, ramp, limit, least);
    }

    int size() {
        return marks.size() + shapes.size();
    }
}
