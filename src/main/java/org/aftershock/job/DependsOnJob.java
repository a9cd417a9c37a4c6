package org.aftershock.job;

import java.util.Set;

/** A record of top-level keys whose defaults depend on what else the job says. */
public interface DependsOnJob {
    /** The record with those defaults settled, given the top-level keys that the user wrote. */
    Record resolve(Set<String> statedKeys);
}
