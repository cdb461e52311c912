package wmcd.move;

import java.util.List;

/** A kind of move before it has a system to act on. */
@FunctionalInterface
public interface MoveSource {
    /** Makes its generators for a stage; none if it has nothing to move. It must not draw from the random stream. */
    List<MoveGenerator> generators(Scene scene);
}
