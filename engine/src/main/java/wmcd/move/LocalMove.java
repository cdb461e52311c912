package wmcd.move;

import wmcd.internal.hamiltonian.Part;

/**
 * The random numbers of a wavelet or of a single step. They do not depend on where the beads are, so they can be drawn
 * well before the move is made. It is refilled, so that the loop allocates nothing.
 */
public final class LocalMove extends Part {
    static final int NO_SEED = -1;

    /** The bead that it is drawn around, or {@link #NO_SEED}. */
    int seed;

    /** Whether the seed steps alone, along the axis. */
    boolean single;

    /** Of the sphere that its beads stay in. */
    double radius;

    double inverseRadius;

    // From the seed to the centre; the centre itself if there is no seed.
    double offsetX;
    double offsetY;
    double offsetZ;

    /** The scale of its angles or its step, which for a wavelet with a seed is still to be divided by √weight. */
    double amplitude;

    BeadWeights weights;

    // What follows is set when it is placed among the beads.
    double centreX;
    double centreY;
    double centreZ;
    int firstCandidate;
    int endOfCandidates;

    /** The sum of its members' weights, each times its squared speed if the centre is drawn by that. */
    double weight;

    /** The amplitude over the root of that. */
    double scale;

    void setOffset(double x, double y, double z) {
        offsetX = x;
        offsetY = y;
        offsetZ = z;
    }

    void findCentre(double[] positions) {
        boolean seeded = seed != NO_SEED;
        centreZ = seeded ? positions[3 * seed + 2] + offsetZ : offsetZ;
        centreX = seeded ? positions[3 * seed] + offsetX : offsetX;
        centreY = seeded ? positions[3 * seed + 1] + offsetY : offsetY;
        weight = 0;
    }

    void findScale() {
        scale = single || seed == NO_SEED ? amplitude : amplitude / Math.sqrt(weight);
    }

    /** Makes the sphere of a single step hold a t of this size. That of a wavelet holds any. */
    public void allowSteps(double longest) {
        radius = single ? amplitude * longest : radius;
    }

    /** Whether the step that it is aimed at keeps its beads in its sphere. */
    public boolean staysInSphere() {
        return !single || Math.abs(step) * amplitude <= radius;
    }

    public double radius() {
        return radius;
    }
}
