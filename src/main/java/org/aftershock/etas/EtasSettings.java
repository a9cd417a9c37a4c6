package org.aftershock.etas;

import java.io.Serializable;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.aftershock.catalog.MinDistance;
import org.aftershock.contract.FreeForm;
import org.aftershock.contract.Key;
import org.aftershock.contract.Require;
import org.aftershock.etas.kernel.EtasParameter;
import org.aftershock.law.DetectionGap;
import org.jspecify.annotations.Nullable;

/** The {@code etas} section of a job. */
public record EtasSettings(
        @Key(
                "Whether to fit ETAS. if-possible fits up to 2 million events, and lets the run go on if there is no fit. auto is true if the job has this section or a forecast, false if it names selections, and else if-possible")
        Switch enabled,

        @Key("The first time of a target; earlier events only trigger. By default a tenth of the span is left for that")
        @Nullable
        Instant start,

        @Key("The end of the fit; later events are the test window. By default the end of observation") @Nullable
        Instant end,

        @Key("How untriggered events are spread in space") BackgroundKind background,

        @Key(
                "G, which sets how long small events are missed after a large one: a number, none, or auto to find it from the data")
        GapSetting gaps,

        @Key("Shorter distances count as this, km; auto is half the step to which coordinates are rounded")
        MinDistance minDistanceKm,

        @Key("Parameters to hold at a value") Fixed fixed)
        implements Serializable {
    public static final EtasSettings DEFAULTS = new EtasSettings(
            Switch.AUTO, null, null, BackgroundKind.SMOOTHED, GapSetting.AUTO, MinDistance.AUTO, Fixed.DEFAULTS);

    public enum Switch {
        AUTO,
        IF_POSSIBLE,
        TRUE,
        FALSE
    }

    public enum BackgroundKind {
        SMOOTHED,
        UNIFORM
    }

    /** The gap is null if it is to be found from the data. */
    public record GapSetting(@Nullable DetectionGap gap) implements FreeForm {
        static final GapSetting AUTO = new GapSetting(null);

        public static GapSetting from(Object plain) {
            if (plain instanceof Double g && g >= 1 && g <= 10) {
                return new GapSetting(DetectionGap.withOffset(g));
            }
            if (plain.equals("auto") || plain.equals("none")) {
                return plain.equals("auto") ? AUTO : new GapSetting(DetectionGap.NONE);
            }
            throw new IllegalArgumentException(
                    "must be auto, none, or a G from 1 to 10 such as 4.5, not '" + plain + "'");
        }

        @Override
        public Object plain() {
            return gap == null ? "auto" : gap.exists() ? (Object) gap.offset() : "none";
        }
    }

    /** A τ in days, which may be infinite. */
    public record Tau(double days) implements FreeForm {
        public static Tau from(Object plain) {
            if (plain instanceof Double days) {
                return new Tau(days);
            }
            if (plain.equals("infinite")) {
                return new Tau(Double.POSITIVE_INFINITY);
            }
            throw new IllegalArgumentException("must be a number of days, or infinite, not '" + plain + "'");
        }

        @Override
        public Object plain() {
            return Double.isFinite(days) ? (Object) days : "infinite";
        }
    }

    /** The values that the fit may not change. */
    public record Fixed(
            @Key("Background events per day") @Nullable Double muPerDay,

            @Key("Direct aftershocks within ten years of an event of the least magnitude") @Nullable
            Double k,

            @Key("Growth of log10 of that number with magnitude") @Nullable
            Double alpha,

            @Key("Omori-Utsu time offset, days") @Nullable Double c,

            @Key("Omori-Utsu exponent; with a slope, that of the least magnitude. It leaves p-by-bin free") @Nullable
            Double p,

            @Key("Time over which the decay is cut off, days; or infinite") @Nullable
            Tau tau,

            @Key("Squared width of the distance kernel at the least magnitude, km²") @Nullable
            Double d,

            @Key("Growth of log10 of that with magnitude") @Nullable
            Double gamma,

            @Key("Exponent of the distance kernel's tail") @Nullable
            Double rho)
            implements Serializable {
        public static final Fixed DEFAULTS = new Fixed(null, null, null, null, null, null, null, null, null);

        public Fixed {
            byParameter(muPerDay, k, alpha, c, p, tau, d, gamma, rho)
                    .forEach((parameter, value) -> parameter.check(value));
        }

        Map<EtasParameter, Double> values() {
            return byParameter(muPerDay, k, alpha, c, p, tau, d, gamma, rho);
        }

        private static Map<EtasParameter, Double> byParameter(@Nullable Object... values) {
            List<EtasParameter> order = List.of(
                    EtasParameter.MU_PER_DAY,
                    EtasParameter.K,
                    EtasParameter.ALPHA,
                    EtasParameter.C,
                    EtasParameter.P,
                    EtasParameter.TAU,
                    EtasParameter.D,
                    EtasParameter.GAMMA,
                    EtasParameter.RHO);
            Map<EtasParameter, Double> fixed = new EnumMap<>(EtasParameter.class);
            for (int k = 0; k < values.length; k++) {
                if (values[k] != null) {
                    fixed.put(order.get(k), values[k] instanceof Tau days ? days.days : (Double) values[k]);
                }
            }
            return fixed;
        }
    }

    public EtasSettings {
        Require.that(start == null || end == null || end.isAfter(start), "end", "must be later than start, " + start);
    }
}
