package wmcd.io;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** Adds frames to the end of a file, in one format. */
interface Appender {
    /** Sets up an empty file. */
    default void start() throws IOException {}

    /** Leaves the file whole and readable. */
    void append(Frame frame) throws IOException;

    /** Writes what {@link #restore} needs, beyond the length of the file. */
    default void save(DataOutput out) throws IOException {}

    /** Undoes later changes within the file, once it has been cut back to its length. */
    default void restore(DataInput in) throws IOException {}
}
