package wmcd.observe;

/** How results spell their units. */
final class Units {
    static final String NONE = "";
    static final String LENGTH = "length";
    static final String AREA = "length²";
    static final String WAVENUMBER = "1/length";
    static final String TIME = "τ";
    static final String DIFFUSIVITY = "length²/τ";
    static final String VELOCITY = "length/τ";
    static final String ENERGY = "ε";

    private Units() {}
}
