package org.aftershock.formats.reader;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The agencies' words and codes for kinds of event, reduced to QuakeML's names. */
public final class EventTypes {
    public static final String EARTHQUAKE = "earthquake";
    public static final String DELETED = "deleted";

    private static final Pattern PUNCTUATION = Pattern.compile("[-_.\\s]+");
    private static final Map<String, String> NAMES = new HashMap<>();

    static {
        // An event of no stated type, in an earthquake catalog, is taken for an earthquake.
        add(EARTHQUAKE, "earthquakes,eq,le,re,ts,ke,se,de,fe,quake,tectonic,tectonic earthquake,natural");
        add(EARTHQUAKE, "local,regional,teleseism,known earthquake,suspected earthquake,felt earthquake");
        add(EARTHQUAKE, "damaging earthquake,mainshock,aftershock,foreshock,outside of network interest");
        add(EARTHQUAKE, ",uk,unknown,not reported,not set,null,nan,none,na,n/a");
        add(DELETED, "not existing,duplicate");
        add("quarry blast", "qb,quarry,blast");
        add("explosion", "ex");
        add("chemical explosion", "kh,sh");
        add("mining explosion", "km,sm");
        add("experimental explosion", "kx,sx");
        add("nuclear explosion", "kn,sn,nt");
        add("rock burst", "kr,sr,rockburst");
        add("induced or triggered event", "ki,si,induced,induced earthquake");
        add("landslide", "ls");
        add("other event", "ot,other");
        for (String name : List.of(
                "anthropogenic event",
                "collapse",
                "mine collapse",
                "controlled explosion",
                "industrial explosion",
                "accidental explosion",
                "sonic boom",
                "ice quake",
                "volcanic eruption",
                "rockslide",
                "avalanche",
                "snow avalanche",
                "meteorite",
                "thunder",
                "not locatable",
                "low frequency earthquake")) {
            NAMES.put(name, name);
        }
    }

    private EventTypes() {}

    /** The usual name of a type. One that is not known here keeps its own, in lower case. */
    public static String name(String written) {
        String known = NAMES.get(written);
        if (known != null) {
            return known;
        }
        String plain = PUNCTUATION
                .matcher(Normalizer.normalize(written, Normalizer.Form.NFKC))
                .replaceAll(" ")
                .strip()
                .toLowerCase(Locale.ROOT);
        return NAMES.getOrDefault(plain, plain.substring(0, Math.min(40, plain.length())));
    }

    public static boolean isKnown(String written) {
        return NAMES.containsKey(name(written));
    }

    private static void add(String name, String others) {
        NAMES.put(name, name);
        for (String other : others.split(",", -1)) {
            NAMES.put(other, name);
        }
    }
}
