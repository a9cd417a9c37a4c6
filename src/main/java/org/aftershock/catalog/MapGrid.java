package org.aftershock.catalog;

import java.io.Serializable;
import java.util.stream.DoubleStream;

/** Square cells that cover a region's box, numbered by column from the west and then by row from the south. */
public record MapGrid(double west, double south, double size, int columns, int rows) implements Serializable {
    private static final int MOST_CELLS = 20_000;
    private static final int MOST_MAP_CELLS = 70_000;
    private static final int FINEST_ACROSS = 60;

    /** The grid of a forecast: the finest of the usual sizes, from 0.1° up, that gives not too many cells. */
    public static MapGrid over(Region box) {
        return finest(box, DoubleStream.of(0.1, 0.2, 0.5, 1, 2), MOST_CELLS);
    }

    /** The grid of a map of one catalog. Its cells are 0.1° wide, but smaller where they would be few, and larger where they would be too many. */
    public static MapGrid forMap(Region box) {
        double span = Math.max(box.widthDegrees(), box.north() - box.south());
        return finest(
                box,
                DoubleStream.of(0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1)
                        .filter(size -> size >= Math.min(0.1, span / FINEST_ACROSS)),
                MOST_MAP_CELLS);
    }

    public static MapGrid of(Region box, double size) {
        double west = Math.floor(box.west() / size + 1e-9);
        double south = Math.floor(box.south() / size + 1e-9);
        return new MapGrid(
                west * size,
                south * size,
                size,
                (int) Math.max(
                        1,
                        Math.min(
                                Math.rint(360 / size),
                                Math.ceil((box.west() + box.widthDegrees()) / size - 1e-9) - west)),
                (int) Math.max(1, Math.ceil(box.north() / size - 1e-9) - south));
    }

    private static MapGrid finest(Region box, DoubleStream sizes, int mostCells) {
        return sizes.mapToObj(size -> of(box, size))
                .filter(grid -> (long) grid.columns * grid.rows <= mostCells)
                .findFirst()
                .orElseThrow();
    }

    /** Takes a cell, with the km by which its south-western corner lies east and north of a place. */
    @FunctionalInterface
    public interface CellVisitor {
        void visit(int cell, double eastKm, double northKm);
    }

    /** Visits every cell that has a point within a distance of a place, and some more. The km are those of a flat map about the place. */
    public void forEachNear(double latitude, double longitude, double km, CellVisitor visitor) {
        double reach = km / Sphere.KM_PER_DEGREE;
        double narrowest = Math.cos(Math.toRadians(Math.min(90, Math.abs(latitude) + reach)));
        int around = (int) Math.rint(360 / size);
        int across = (int) Math.min(around / 2.0, Math.ceil(reach / Math.max(1e-9, narrowest) / size));
        double eastwards = Math.IEEEremainder(longitude - west - size * columns / 2, 360) + size * columns / 2;
        int own = (int) Math.floor(eastwards / size);
        double kmPerColumn = size * Sphere.KM_PER_DEGREE * Math.cos(Math.toRadians(latitude));
        int lowest = (int) Math.max(0, Math.floor((latitude - reach - south) / size));
        int highest = (int) Math.min(rows - 1, Math.floor((latitude + reach - south) / size));
        for (int column = own - across; column <= Math.min(own + across, own - across + around - 1); column++) {
            int wrapped = Math.floorMod(column, around);
            for (int row = lowest; row <= highest && wrapped < columns; row++) {
                visitor.visit(
                        wrapped * rows + row,
                        (column - eastwards / size) * kmPerColumn,
                        (south + row * size - latitude) * Sphere.KM_PER_DEGREE);
            }
        }
    }

    public int cells() {
        return columns * rows;
    }

    public int cellOf(double latitude, double longitude) {
        double eastwards = longitude - west + 1e-9;
        int column = (int) ((eastwards - 360 * Math.floor(eastwards / 360)) / size);
        return Math.min(columns - 1, column) * rows
                + Math.max(0, Math.min(rows - 1, (int) ((latitude - south) / size)));
    }

    /** From −180 up to 180. */
    public double westOf(int cell) {
        int column = cell / rows;
        return Magnitudes.rounded((west + column * size + 540 + 1e-9) % 360 - 180 - 1e-9);
    }

    public double southOf(int cell) {
        return Magnitudes.rounded(south + (cell % rows) * size);
    }
}
