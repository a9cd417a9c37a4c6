package org.aftershock.stage;

import java.io.IOException;
import java.util.Optional;
import org.aftershock.engine.Engine;
import org.aftershock.ingest.CatalogSource;
import org.aftershock.store.Manifest;
import org.aftershock.store.Output;
import org.aftershock.store.Staging;
import org.aftershock.store.Tables;

/** What a stage is given to work with. It can read its own tables and those of the stages that it declared. */
public interface StageContext extends Tables {
    Engine engine();

    /** Where it writes. */
    Staging staging();

    /** The catalog's files or table. Every fingerprint covers their content. */
    CatalogSource source();

    /** The manifest of the stages so far. */
    Manifest manifest();

    /** The earlier run to compare this one with, if there is one. */
    Optional<Output> baseline();

    /** The number of partitions for so many events, which changes no result. */
    int partitionsFor(long events);

    /** Reports progress. */
    void say(String line);

    /** The run's one value of a type, made at the first call. Stages share a loaded catalog this way. */
    <T> T shared(Class<T> type, Loader<T> loader) throws IOException;

    /** Makes a shared value. */
    @FunctionalInterface
    interface Loader<T> {
        T load() throws IOException;
    }
}
