package org.aftershock.estimate;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.table.Rate;
import org.aftershock.estimate.table.Scaling;
import org.aftershock.estimate.table.Sensitivity;
import org.aftershock.estimate.verdict.Surrogate;
import org.aftershock.estimate.verdict.Verdict;

/** Every estimator by its name in a job, and every table that they write. */
public final class Estimators {
    public static final Map<String, Class<? extends Estimator>> ALL = all();

    public static final List<Class<? extends Record>> TABLES =
            List.of(Estimate.class, Scaling.class, Rate.class, Sensitivity.class, Surrogate.class, Verdict.class);

    private Estimators() {}

    private static Map<String, Class<? extends Estimator>> all() {
        Map<String, Class<? extends Estimator>> all = new LinkedHashMap<>();
        all.put("omori", Omori.class);
        all.put("power-law", PowerLaw.class);
        all.put("binned", Binned.class);
        return Collections.unmodifiableMap(all);
    }
}
