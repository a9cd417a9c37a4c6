package org.aftershock.job;

import java.util.List;
import org.aftershock.contract.Lists;

/**
 * What a job may hold, besides the keys of {@link Job.CommonKeys}.
 *
 * @param stageKeys records whose components are further keys at the top of a job
 */
public record JobSchema(Methods methods, List<Class<? extends Record>> stageKeys) {
    /** Every record of keys at the top of a job. */
    public List<Class<? extends Record>> keys() {
        return Lists.concat(List.of(Job.CommonKeys.class), stageKeys);
    }

    /** The keys at the top of a job. */
    public List<String> sections() {
        return Lists.concat(Lists.flatMap(keys(), Settings::names), List.of("selections", "estimators"));
    }
}
