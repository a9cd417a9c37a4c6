package org.aftershock.job;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.aftershock.selection.NearestNeighbor;
import org.aftershock.selection.Selection;
import org.aftershock.selection.misd.Misd;
import org.aftershock.selection.windows.GardnerKnopoff;
import org.aftershock.selection.windows.HainzlMarsan;
import org.aftershock.selection.windows.Helmstetter2003;
import org.aftershock.selection.windows.Helmstetter2005;
import org.aftershock.selection.windows.LolliGasperini;
import org.aftershock.selection.windows.OuillonSornette;

/** Every selection method, by the name that a job uses. */
public final class Selections {
    public static final Map<String, Class<? extends Selection>> ALL = all();

    private Selections() {}

    private static Map<String, Class<? extends Selection>> all() {
        Map<String, Class<? extends Selection>> all = new LinkedHashMap<>();
        all.put("ouillon-sornette", OuillonSornette.class);
        all.put("nearest-neighbor", NearestNeighbor.class);
        all.put("gardner-knopoff", GardnerKnopoff.class);
        all.put("hainzl-marsan", HainzlMarsan.class);
        all.put("helmstetter-2003", Helmstetter2003.class);
        all.put("helmstetter-2005", Helmstetter2005.class);
        all.put("lolli-gasperini", LolliGasperini.class);
        all.put("misd", Misd.class);
        return Collections.unmodifiableMap(all);
    }
}
