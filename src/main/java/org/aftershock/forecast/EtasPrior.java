package org.aftershock.forecast;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.aftershock.contract.Problem;
import org.aftershock.law.OmoriUtsu;
import org.apache.commons.math3.special.Erf;

/**
 * What the USGS expects of a sequence's ETAS parameters before it is seen. With r = log10(n/ζ)/ω, the logarithm of the
 * branching ratio n has the skew-normal density exp(−r²/2)·erfc(−skew·r/√2). Densities here are logarithms, up to a constant.
 */
public record EtasPrior(String name, double zeta, double omega, double skew, Decay decay) implements Serializable {
    /** log10 c and p follow a bivariate Cauchy law with these centres, widths and correlation. */
    public record Decay(double cDays, double logCWidth, double p, double pWidth, double correlation)
            implements Serializable {}

    static final double SHORTEST_C_DAYS = 1e-4;

    private static final Decay GLOBAL_DECAY = new Decay(0.005, 1.75, 1.07, 0.24, 0.63);
    private static final Decay ACTIVE = new Decay(0.0035, 1.6, 1.08, 0.19, 0.46);
    private static final Decay STABLE = new Decay(0.07, 1.5, 1.065, 0.26, 0.76);
    private static final Decay SUBDUCTION = new Decay(0.006, 1.8, 1.075, 0.27, 0.7);

    private static final List<EtasPrior> REGIMES = Stream.of(
                    regimes("GLOBAL SOR SOR-ABVSLAB SOR-GENERIC", 0.59, 0.7, -2.7, GLOBAL_DECAY),
                    regimes("ANSR ANSR-ABSLOCB ANSR-ABSLSHC ANSR-HOTSPOT", 0.62, 0.68, -3.4, ACTIVE),
                    regimes("SCR SCR-ABVSLAB", 0.31, 0.35, -1.1, STABLE),
                    regimes("SZ", 0.58, 0.7, -2.4, SUBDUCTION),
                    regimes("ANSR-ABSLDEC", 0.39, 0.41, -0.9, ACTIVE),
                    regimes("ANSR-DEEPCON", 0.61, 0.45, -2.2, ACTIVE),
                    regimes("ANSR-OCEANBD", 0.26, 0.56, -2.1, ACTIVE),
                    regimes("ANSR-SHALCON", 0.79, 0.66, -5.4, ACTIVE),
                    regimes("CAL-HYDROTHERMAL", 0.85, 0.32, -2.9, ACTIVE),
                    regimes("CAL-MENDOCINO", 0.24, 0.6, -1.6, ACTIVE),
                    regimes("CAL-NCSS", 0.6, 0.55, -4.0, ACTIVE),
                    regimes("CAL-SCSN", 0.7, 0.43, -3.8, ACTIVE),
                    regimes("SCR-GENERIC", 0.4, 0.4, -1.5, STABLE),
                    regimes("SZ-GENERIC", 0.55, 0.71, -2.7, SUBDUCTION),
                    regimes("SZ-INLBACK", 0.67, 0.46, -2.5, SUBDUCTION),
                    regimes("SZ-ONSHORE", 0.47, 0.59, -1.9, SUBDUCTION),
                    regimes("SZ-OUTERTR", 1.04, 0.66, -8.0, SUBDUCTION))
            .flatMap(same -> same)
            .toList();

    /** For anywhere on Earth. */
    public static final EtasPrior GLOBAL = regime("GLOBAL");

    public static EtasPrior regime(String name) {
        return REGIMES.stream()
                .filter(regime -> regime.name.equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> Problem.NO_SUCH_REGIME.refusal(name, String.join(", ", names())));
    }

    static List<String> names() {
        return REGIMES.stream().map(EtasPrior::name).sorted().toList();
    }

    /** Of log10 n, for n from 0.025 to 0.9. */
    double ofBranching(double n) {
        double r = Math.log10(n / zeta) / omega;
        return n >= 0.025 && n <= 0.9
                ? -r * r / 2 + Math.log(Erf.erfc(-skew * r / Math.sqrt(2)))
                : Double.NEGATIVE_INFINITY;
    }

    /** Of log10 c and p, for c up to a day and p from 0.5 to 2. */
    double ofDecay(OmoriUtsu law) {
        double u = Math.log10(law.cDays() / decay.cDays) / decay.logCWidth;
        double v = (law.p() - decay.p) / decay.pWidth;
        double rho = decay.correlation;
        return law.cDays() >= SHORTEST_C_DAYS && law.cDays() <= 1 && law.p() >= 0.5 && law.p() <= 2
                ? -1.5 * Math.log1p((u * u + v * v - 2 * rho * u * v) / (1 - rho * rho))
                : Double.NEGATIVE_INFINITY;
    }

    /**
     * Of z, from −2 to 1, where the mainshock is 10^z times as productive as other events of its size. In every regime it is
     * linear through (−0.61, 0.339), (0, 1) and (0.54, 0.105), with exponential tails of the same slope.
     */
    static double ofMainshock(double z) {
        double knee = z < 0 ? -0.61 : 0.54;
        double height = z < 0 ? 0.339 : 0.105;
        double slope = (height - 1) / knee;
        if (z < -2 || z > 1) {
            return Double.NEGATIVE_INFINITY;
        }
        return z / knee <= 1 ? Math.log1p(slope * z) : Math.log(height) + slope / height * (z - knee);
    }

    private static Stream<EtasPrior> regimes(String names, double zeta, double omega, double skew, Decay decay) {
        return Stream.of(names.split(" ")).map(name -> new EtasPrior(name, zeta, omega, skew, decay));
    }
}
