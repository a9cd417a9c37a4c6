package org.aftershock.contract;

/** One entry of a list of references. The papers that several methods cite are here; any other is with its method. */
public record Citation(String text) {
    public static final Citation DAVIDSEN_BAIESI =
            new Citation("Davidsen, J. and Baiesi, M. Self-similar aftershock rates.");
    public static final Citation HAINZL_MARSAN = new Citation(
            "Hainzl, S. and Marsan, D. Dependence of the Omori-Utsu law parameters on mainshock magnitude: observations and modeling.");
    public static final Citation LOLLI_GASPERINI = new Citation(
            "Lolli, B. and Gasperini, P. Comparing different models of aftershock rate decay: the role of catalog incompleteness in the first times after main shock.");
    public static final Citation OUILLON = new Citation(
            "Ouillon, G., Ribeiro, E. and Sornette, D. Multifractal Omori law for earthquake triggering: new tests on the California, Japan and worldwide catalogs.");
}
