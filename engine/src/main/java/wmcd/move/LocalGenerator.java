package wmcd.move;

/** A generator whose moves stay within a sphere around a bead, so that those far apart can be made together. */
public interface LocalGenerator extends MoveGenerator {
    /** Draws the next move, for {@link LocalMoves} to place. Returns false for none. */
    boolean drawInto(LocalMove move);
}
