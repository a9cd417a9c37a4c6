package org.aftershock.job;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.aftershock.contract.Key;
import org.aftershock.contract.Require;
import org.aftershock.estimate.Analysis;
import org.aftershock.estimate.Estimator;
import org.aftershock.formats.CatalogSettings;
import org.aftershock.model.ratestate.RateState;
import org.aftershock.selection.Bins;
import org.aftershock.selection.MainshockArea;
import org.aftershock.selection.Selection;
import org.jspecify.annotations.Nullable;

/** Everything that decides a run's rows. {@link JobFile} makes one from a file and flags. */
public record Job(
        CatalogSettings catalog,
        MainshockArea mainshocks,
        List<NamedSelection> selections,
        Bins bins,
        Stacks stacks,
        Map<String, Estimator> estimators,
        Bootstrap bootstrap,
        NullTest nullTest,
        boolean sensitivity,
        RateState rateState,
        UpdateSettings update,
        long seed)
        implements Serializable {
    /** A selection under the job's name for it, with the estimators that run on its stacks. */
    public record NamedSelection(String name, String method, Selection rule, List<String> estimators)
            implements Serializable {
        public List<String> outputs() {
            return rule.outputs(name);
        }
    }

    /** The guard against an answer too large to write. */
    public record Stacks(
            @Key(
                    "A selection is refused if its stacks would have more rows than this times the catalog's events, and over a million")
            double maxRowsPerEvent)
            implements Serializable {
        public static final Stacks DEFAULTS = new Stacks(50);

        public Stacks {
            Require.within("max_rows_per_event", maxRowsPerEvent, 1, 1e6);
        }

        public long maxRows(long events) {
            return (long) Math.max(1e6, maxRowsPerEvent * events);
        }
    }

    /** The resampling of mainshocks behind the intervals. */
    public record Bootstrap(
            @Key("Resamples of each bin's mainshocks; 0 gives likelihood errors, which are too small")
            int resamples) implements Serializable {
        public static final Bootstrap DEFAULTS = new Bootstrap(200);

        public Bootstrap {
            Require.that(
                    resamples == 0 || (resamples >= 20 && resamples <= 100_000),
                    "resamples",
                    "must be 0, or from 20 to 100000, not " + resamples);
        }
    }

    /** The comparison with simulated catalogs that have a single p. */
    public record NullTest(
            @Key("Simulated catalogs to compare the slope of p(M) with; 39 can show a trend at 2.5%")
            int surrogates) implements Serializable {
        public static final NullTest DEFAULTS = new NullTest(0);

        public NullTest {
            Require.within("surrogates", surrogates, 0, 10_000);
        }
    }

    /** The keys at the top of a job file that are not sections of named things. */
    record Top(
            @Key("What to read") CatalogSettings catalog,
            @Key("Where mainshocks may lie") MainshockArea mainshocks,
            @Key("The bins of mainshock magnitude") Bins bins,
            @Key("The size of the stacks") Stacks stacks,
            @Key("Intervals") Bootstrap bootstrap,
            @Key("The null test") NullTest nullTest,

            @Key("Measure the slope of p(M) again under other choices")
            boolean sensitivity,

            @Key("The rate-and-state model whose cv is fitted to p(M)")
            RateState rateState,

            @Key("What update fetches and keeps") UpdateSettings update,
            @Key("Seeds every random draw") long seed) {
        public static final Top DEFAULTS = new Top(
                CatalogSettings.DEFAULTS,
                MainshockArea.DEFAULTS,
                Bins.DEFAULTS,
                Stacks.DEFAULTS,
                Bootstrap.DEFAULTS,
                NullTest.DEFAULTS,
                true,
                RateState.DEFAULTS,
                UpdateSettings.DEFAULTS,
                1);
    }

    public Job withFiles(List<String> files) {
        return new Job(
                catalog.withFiles(files),
                mainshocks,
                selections,
                bins,
                stacks,
                estimators,
                bootstrap,
                nullTest,
                sensitivity,
                rateState,
                update,
                seed);
    }

    /** The analysis of one of a selection's outputs. */
    public Analysis analysis(NamedSelection selection, String output) {
        Map<String, Estimator> chosen = new LinkedHashMap<>(estimators);
        chosen.keySet().retainAll(selection.estimators);
        return new Analysis(output, chosen, bootstrap.resamples, seed, sensitivity);
    }

    /** The job with every default filled in, as plain values that read back as the same job. */
    public Map<String, Object> resolved() {
        Map<String, Object> resolved = new LinkedHashMap<>();
        Settings.keys(new Top(
                        catalog, mainshocks, bins, stacks, bootstrap, nullTest, sensitivity, rateState, update, seed))
                .forEach((key, value) -> resolved.put(key, Objects.requireNonNull(value)));
        Map<String, Object> named = new LinkedHashMap<>();
        for (NamedSelection selection : selections) {
            Map<String, @Nullable Object> keys = new LinkedHashMap<>();
            keys.put("method", selection.method);
            keys.putAll(Settings.keys(selection.rule));
            keys.put("estimators", selection.estimators);
            named.put(selection.name, keys);
        }
        resolved.put("selections", named);
        Map<String, Object> settings = new LinkedHashMap<>();
        estimators.forEach((name, estimator) -> settings.put(name, Settings.keys(estimator)));
        resolved.put("estimators", settings);
        return resolved;
    }
}
