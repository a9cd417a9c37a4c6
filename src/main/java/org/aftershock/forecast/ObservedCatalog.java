package org.aftershock.forecast;

import org.aftershock.catalog.Events;

/** Events in time order, with the span of time in which they were looked for. */
public record ObservedCatalog(Events events, long from, long until) {}
