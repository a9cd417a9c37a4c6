package org.aftershock.stage.etas;

import java.util.Set;
import org.aftershock.contract.Key;
import org.aftershock.contract.Records;
import org.aftershock.etas.EtasSettings;
import org.aftershock.job.DependsOnJob;

/** The job keys that the ETAS stage adds. */
public record EtasKeys(@Key("The ETAS fit") EtasSettings etas) implements DependsOnJob {
    public static final EtasKeys DEFAULTS = new EtasKeys(EtasSettings.DEFAULTS);

    /** Settles {@code enabled: auto}. */
    @Override
    public EtasKeys resolve(Set<String> statedKeys) {
        if (etas.enabled() != EtasSettings.Switch.AUTO) {
            return this;
        }
        boolean asked = statedKeys.contains("etas") || statedKeys.contains("forecast");
        EtasSettings.Switch unasked =
                statedKeys.contains("selections") ? EtasSettings.Switch.FALSE : EtasSettings.Switch.IF_POSSIBLE;
        return new EtasKeys(Records.with(etas, "enabled", asked ? EtasSettings.Switch.TRUE : unasked));
    }
}
