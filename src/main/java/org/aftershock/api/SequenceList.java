package org.aftershock.api;

import java.util.List;
import org.aftershock.contract.Warning;
import org.aftershock.selection.clusters.ClusterRow;

/** @param largest the clusters of more than one event, those with the most first */
public record SequenceList(List<ClusterRow> largest, List<Warning> warnings) {}
