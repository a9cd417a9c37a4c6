package org.aftershock.etas;

import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.aftershock.catalog.Time;
import org.aftershock.etas.kernel.EtasParameter;
import org.aftershock.etas.kernel.ParameterVector;
import org.aftershock.etas.likelihood.KernelResiduals;
import org.aftershock.etas.likelihood.KernelResiduals.Term;
import org.aftershock.law.DetectionGap;
import org.aftershock.model.TimeKernel;

/** What a fit shows of a catalog's size and roughness. The slope that a single p would give is learned from these. */
enum Symptom {
    TARGETS("the number of targets", Scale.LOG, fit -> fit.data.fitted().targets()),
    YEARS(
            "the span in years, counted up to ten",
            Scale.LOG,
            fit -> Math.min(
                            TimeKernel.HORIZON_DAYS,
                            Time.days(
                                    fit.data.window().end() - fit.data.window().start()))
                    / Time.DAYS_PER_YEAR),
    MIN_MAGNITUDE("the least magnitude", Scale.LINEAR, fit -> fit.data.grid.minMagnitude()),
    MAGNITUDE_RANGE("the range of magnitudes", Scale.LINEAR, fit -> fit.data.law.largestExcess()),
    IN_GAPS(
            "the share of events in gaps",
            Scale.LINEAR,
            fit -> 1
                    - (double) fit.data.fitted().targets()
                            / fit.data
                                    .exposures
                                    .get(fit.data.withGap(DetectionGap.NONE))
                                    .targets()),
    ALPHA("alpha with one p", Scale.LINEAR, fit -> fit.constant.get(EtasParameter.ALPHA)),
    K("k", Scale.LOG, fit -> fit.sloped.get(EtasParameter.K)),
    C("c", Scale.LOG, fit -> fit.sloped.get(EtasParameter.C)),
    TAPER(
            "the cut-off of the decay, ln(1 + ten years / tau)",
            Scale.LINEAR,
            fit -> fit.sloped.coordinates()[EtasParameter.TAU.index()]),
    GAMMA("gamma", Scale.LINEAR, fit -> fit.sloped.get(EtasParameter.GAMMA)),
    RHO("rho", Scale.LOG, fit -> fit.sloped.get(EtasParameter.RHO)),
    C_GROWTH_SHIFT(
            "the change of the slope when c may grow with magnitude", Scale.LINEAR, fit -> fit.shift(fit.growing)),
    EARLY_SHIFT(
            "the change of the slope in the first " + KernelResiduals.LATE_DAYS + " days alone",
            Scale.LINEAR,
            fit -> fit.shift(fit.early)),
    PRODUCTIVITY_BEND("the bend of log productivity against magnitude", Term.PRODUCTIVITY_BEND),
    DECAY_BEND("the bend of the decay against log time", Term.DECAY_BEND),
    SPREADING("the spreading of aftershocks with time", Term.SPREADING),
    EARLY_BY_MAGNITUDE("the excess of early aftershocks after larger parents", Term.EARLY_BY_MAGNITUDE),
    EARLY_WIDTH("the extra width of the earliest aftershocks", Term.EARLY_WIDTH),
    P_BEND("the bend of p against magnitude", Term.P_BEND),
    SPREADING_BY_MAGNITUDE("the extra spreading after larger parents", Term.SPREADING_BY_MAGNITUDE),
    WIDTH_BEND("the bend of the zones' log width against magnitude", Term.WIDTH_BEND),
    LATE_BY_MAGNITUDE("the excess of late aftershocks after larger parents", Term.LATE_BY_MAGNITUDE);

    /**
     * The parts of a fit that the symptoms are read from.
     *
     * @param growing the model with a slope, and with c growing with magnitude
     * @param early the model with a slope, and with a law of their own for the late lags
     * @param residuals {@link KernelResiduals#sizes} of the model with a slope
     */
    record Fit(
            EtasData data,
            ParameterVector constant,
            ParameterVector sloped,
            ParameterVector growing,
            ParameterVector early,
            double[] residuals) {
        private double shift(ParameterVector other) {
            return other.get(EtasParameter.P_SLOPE) - sloped.get(EtasParameter.P_SLOPE);
        }
    }

    /** The axis on which the calibration takes a symptom. */
    private enum Scale {
        LINEAR,
        LOG
    }

    private final String meaning;
    private final Scale scale;

    @SuppressWarnings("ImmutableEnumChecker") // These functions hold no state.
    private final ToDoubleFunction<Fit> reading;

    Symptom(String meaning, Scale scale, ToDoubleFunction<Fit> reading) {
        this.meaning = meaning;
        this.scale = scale;
        this.reading = reading;
    }

    Symptom(String meaning, Term term) {
        this(meaning, Scale.LINEAR, fit -> fit.residuals[term.index()]);
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    String meaning() {
        return meaning;
    }

    double of(Fit fit) {
        return reading.applyAsDouble(fit);
    }

    double scaled(double value) {
        return scale == Scale.LOG ? Math.log(value) : value;
    }
}
