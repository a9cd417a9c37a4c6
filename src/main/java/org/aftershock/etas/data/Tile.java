package org.aftershock.etas.data;

import java.io.Serializable;
import org.aftershock.catalog.Events;

/**
 * One task's part of a catalog: the events of one cell of space, with all that may have triggered them.
 *
 * @param sources the cell's events and a sample of the others, in time order
 * @param places x, y and z of each source, in km
 * @param weights how many events each source stands for: 1 in and near the cell, and more far from it
 * @param bins each source's bin of magnitude
 * @param own the rows of the cell's events among the sources, ascending. Results for a tile come in this order
 */
public record Tile(Events sources, double[] places, float[] weights, int[] bins, int[] own) implements Serializable {}
