package org.aftershock.forecast;

import java.io.Serializable;
import java.util.stream.DoubleStream;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Region;

/** Square cells that cover a region's box, numbered by column from the west and then by row from the south. */
public record ForecastGrid(double west, double south, double size, int columns, int rows) implements Serializable {
    private static final int MOST_CELLS = 20_000;

    /** The finest of the usual sizes, from 0.1° up, that gives not too many cells. */
    public static ForecastGrid over(Region box) {
        return DoubleStream.of(0.1, 0.2, 0.5, 1, 2)
                .mapToObj(size -> {
                    double west = Math.floor(box.west() / size + 1e-9);
                    double south = Math.floor(box.south() / size + 1e-9);
                    return new ForecastGrid(
                            west * size,
                            south * size,
                            size,
                            (int) Math.max(
                                    1,
                                    Math.min(
                                            Math.rint(360 / size),
                                            Math.ceil((box.west() + box.widthDegrees()) / size - 1e-9) - west)),
                            (int) Math.max(1, Math.ceil(box.north() / size - 1e-9) - south));
                })
                .filter(grid -> grid.cells() <= MOST_CELLS)
                .findFirst()
                .orElseThrow();
    }

    public int cells() {
        return columns * rows;
    }

    int cellOf(double latitude, double longitude) {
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
