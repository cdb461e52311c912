package wmcd.internal.integrate;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import wmcd.sampler.Sampler;

/** Sets the sizes and rates of a stage's channels, and the clock that follows from them. */
interface Tuning {
    /** Makes the first choice, by trial moves that are then undone. */
    void begin(StageSettings settings, double elapsed);

    /** What decides on the moves, which is known once it has begun. */
    default Sampler sampler(StageSettings settings) {
        return settings.sampler();
    }

    /** The time in the stage of the next review, which is fixed before the moves that lead up to it. */
    double nextReview();

    void review(StageSettings settings, double elapsed, long moves);

    void save(DataOutput out) throws IOException;

    void restore(DataInput in) throws IOException;
}
