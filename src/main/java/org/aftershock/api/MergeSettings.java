package org.aftershock.api;

import java.util.List;
import org.aftershock.catalog.MergeRules;
import org.aftershock.contract.Records;
import org.aftershock.job.Settings;

/** How sources are merged: the {@code catalog.merge} keys of a job. */
public record MergeSettings(MergeRules rules) {
    public static final MergeSettings DEFAULTS = new MergeSettings(MergeRules.DEFAULTS);

    /** One of as-given, regression, scordilis-2006 and weatherill-2016. */
    public MergeSettings withMagnitudes(String name) {
        return withKey("magnitudes", name);
    }

    /** For each source, the zone of the clock that its times were written by. */
    public MergeSettings withClocks(List<String> zones) {
        return new MergeSettings(Records.with(rules, "clocks", zones));
    }

    /** Any other key, written as in a job: {@code withKey("max_seconds", "10")}. */
    public MergeSettings withKey(String key, String value) {
        return new MergeSettings(Settings.change(rules, "catalog.merge", key, value));
    }
}
