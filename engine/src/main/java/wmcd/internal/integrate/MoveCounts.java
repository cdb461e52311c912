package wmcd.internal.integrate;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import wmcd.move.MoveGenerator;

/** What became of a stage's moves, by channel and by size. */
public record MoveCounts(List<MoveChannel> channels, AcceptanceHistogram byLambda, AcceptanceHistogram byWavenumber) {
    static final int VERSION = 2;

    /** By version, with checkpoint format 1 first. */
    private static final int[] BYTES_PER_CHANNEL = {88, 72, 56};

    /** @param size the λ or k of the move, if its channel has one */
    void count(MoveChannel channel, int moveClass, int beads, double size, int kept) {
        channel.attempts[moveClass]++;
        channel.accepted[moveClass] += kept;
        channel.beadsMoved += beads;
        if (channel.scale != MoveGenerator.Scale.NONE) {
            (channel.scale == MoveGenerator.Scale.RADIUS ? byLambda : byWavenumber).count(size, kept);
        }
    }

    void save(DataOutput out) throws IOException {
        out.writeInt(channels.size());
        for (MoveChannel channel : channels) {
            out.writeUTF(channel.name());
            channel.saveCounts(out);
        }
        byLambda.save(out);
        byWavenumber.save(out);
    }

    /** Drops the counts of any channel that this stage lacks, as when a release has changed the bands. */
    void restore(DataInput in, int version) throws IOException {
        List<MoveChannel> unread = new ArrayList<>(channels);
        for (int left = in.readInt(); left > 0; left--) {
            String name = in.readUTF();
            int index = unread.stream().map(MoveChannel::name).toList().indexOf(name);
            if (index < 0) {
                in.readFully(new byte[BYTES_PER_CHANNEL[version]]);
            } else {
                unread.remove(index).restoreCounts(in, version);
            }
        }
        restoreHistograms(in);
    }

    /** Checkpoint format 1 names no channel, so its counts are kept only if there are as many as now. */
    void restoreFormat1Channels(DataInput in) throws IOException {
        int saved = in.readInt();
        for (int k = 0; k < saved; k++) {
            if (saved == channels.size()) {
                channels.get(k).restoreCounts(in, 0);
            } else {
                in.readFully(new byte[BYTES_PER_CHANNEL[0]]);
            }
        }
    }

    void restoreHistograms(DataInput in) throws IOException {
        byLambda.restore(in);
        byWavenumber.restore(in);
    }
}
