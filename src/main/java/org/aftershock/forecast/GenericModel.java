package org.aftershock.forecast;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import org.aftershock.contract.Problem;
import org.aftershock.law.GutenbergRichter;
import org.aftershock.law.OmoriUtsu;

/**
 * What is expected of a sequence before it is seen. Aftershocks of magnitude m and up come, t days after a mainshock M, at the
 * rate 10^(a + b(M − m))·(t + c)^−p, where a varies between sequences as a normal law.
 *
 * @param sigma1 adds sigma1² / 10^max(M, 6) to the variance of a
 */
public record GenericModel(String name, double a, double sigma0, double sigma1, double b, double p, double c)
        implements Serializable {
    /** Shallow continental crust in an active region, which is assumed where no regime is named. */
    public static final GenericModel ASSUMED = global("ANSR-SHALCON", -2.42, 570, 0.98);

    /** The USGS's values: those of Page et al. (2016) worldwide, and of Hardebeck et al. (2019) for California. */
    public static final List<GenericModel> REGIMES = List.of(
            ASSUMED,
            global("ANSR-DEEPCON", -2.13, 250, 0.98),
            global("ANSR-OCEANBD", -3.19, 500, 1.08),
            global("ANSR-HOTSPOT", -3.0, 680, 1.12),
            global("ANSR-ABSLSHC", -2.85, 800, 1.06),
            global("ANSR-ABSLDEC", -2.29, 560, 1.01),
            global("ANSR-ABSLOCB", -2.82, 890, 0.64),
            global("SZ-GENERIC", -2.47, 570, 0.88),
            global("SZ-ONSHORE", -2.34, 500, 0.81),
            global("SZ-INLBACK", -2.43, 640, 0.86),
            global("SZ-OUTERTR", -2.42, 540, 0.92),
            global("SCR-GENERIC", -2.85, 870, 0.73),
            global("SCR-ABVSLAB", -2.85, 870, 0.73),
            global("SOR-GENERIC", -3.04, 650, 0.97),
            global("SOR-ABVSLAB", -3.04, 650, 0.97),
            new GenericModel("CAL-SCSN", -2.3, 0.5, 0, 1, 0.83, 0.0033),
            new GenericModel("CAL-NCSS", -2.64, 0.48, 0, 1, 0.96, 0.012),
            new GenericModel("CAL-MENDOCINO", -3.18, 0.47, 0, 1, 1.15, 0.05),
            new GenericModel("CAL-HYDROTHERMAL", -1.79, 0.29, 0, 1, 0.94, 0.026));

    public static GenericModel regime(String name) {
        return REGIMES.stream()
                .filter(regime -> regime.name.equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> Problem.NO_SUCH_REGIME.refusal(
                        name, REGIMES.stream().map(GenericModel::name).collect(Collectors.joining(", "))));
    }

    public double sigma(double mainshock) {
        return Math.sqrt(sigma0 * sigma0 + sigma1 * sigma1 / Math.pow(10, Math.max(mainshock, 6)));
    }

    /** The number expected from a magnitude up between two lags, if a were 0. */
    double count(double mainshock, double magnitude, double fromDays, double toDays) {
        OmoriUtsu decay = new OmoriUtsu(c, p);
        return GutenbergRichter.shareAbove(b, magnitude - mainshock)
                * (decay.integral(toDays) - decay.integral(fromDays));
    }

    private static GenericModel global(String name, double a, double sigma1, double p) {
        return new GenericModel(name, a, 0.49, sigma1, 1, p, 0.018);
    }
}
