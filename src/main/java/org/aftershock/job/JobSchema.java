package org.aftershock.job;

import java.util.List;
import java.util.stream.Stream;
import org.aftershock.contract.Lists;

/**
 * What a job may hold, besides the keys of {@link Job.CommonKeys}.
 *
 * @param stageKeys records whose components are further keys at the top of a job
 */
public record JobSchema(Methods methods, List<Class<? extends Record>> stageKeys) {
    /** Every record of keys at the top of a job. */
    public List<Class<? extends Record>> keys() {
        return Stream.concat(Stream.of(Job.CommonKeys.class), stageKeys.stream())
                .toList();
    }

    /** The keys at the top of a job. */
    public List<String> sections() {
        return Lists.concat(Lists.flatMap(keys(), Settings::names), List.of("selections", "estimators"));
    }
}
