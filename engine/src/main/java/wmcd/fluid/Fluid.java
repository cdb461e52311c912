package wmcd.fluid;

/** How the solvent moves the beads: with hydrodynamic interactions or without. */
public sealed interface Fluid permits Hydrodynamics, FreeDraining {
    /** The size of the moves, A0. It plays the part of a time step. */
    double amplitude();

    /** A bead's hydrodynamic radius, a. */
    double radius();

    Fluid withAmplitude(double amplitude);
}
