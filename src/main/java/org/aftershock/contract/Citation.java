package org.aftershock.contract;

/** One entry of a list of references. The papers that several methods cite are here; any other is with its method. */
public record Citation(String text) {
    public static final Citation DAVIDSEN_BAIESI = new Citation(
            "Davidsen, J. and Baiesi, M. (2016). Self-similar aftershock rates. Phys. Rev. E 94, 022314, doi:10.1103/PhysRevE.94.022314.");
    public static final Citation HAINZL_MARSAN = new Citation(
            "Hainzl, S. and Marsan, D. (2008). Dependence of the Omori-Utsu law parameters on mainshock magnitude: observations and modeling. J. Geophys. Res. 113, B10309, doi:10.1029/2007JB005492.");
    public static final Citation LOLLI_GASPERINI = new Citation(
            "Lolli, B. and Gasperini, P. (2006). Comparing different models of aftershock rate decay: the role of catalog incompleteness in the first times after main shock. Tectonophysics, doi:10.1016/j.tecto.2006.03.025.");
    public static final Citation OUILLON = new Citation(
            "Ouillon, G., Ribeiro, E. and Sornette, D. Multifractal Omori law for earthquake triggering: new tests on the California, Japan and worldwide catalogs.");
}
