package wmcd.observe;

import java.util.ArrayList;
import java.util.List;

/** A lag of some intervals, measured from every {@code stride}-th sample, so that few earlier samples are kept. */
record Lag(long intervals, long stride) {
    /** Origins closer than a quarter of the lag add almost no information. */
    private static final int ORIGINS = 4;

    /** Readings longer than this get half as many lags to the octave, and so half the memory. */
    private static final int LONG_READING = 300_000;

    private static final int OCTAVES = 40;

    static List<Lag> single(int intervals) {
        int origins = ORIGINS;
        while (intervals % origins != 0) {
            origins--;
        }
        return List.of(new Lag(intervals, intervals / origins));
    }

    /** 1, 2, … 8, 10, 12, 14, 16, 20, … up to {@code most} intervals, for readings of a given length. */
    static List<Lag> logarithmic(double most, long readingLength) {
        int perOctave = readingLength > LONG_READING ? ORIGINS / 2 : ORIGINS;
        List<Lag> lags = new ArrayList<>();
        for (int octave = 0; octave < OCTAVES; octave++) {
            long stride = 1L << octave;
            for (int multiple = octave == 0 ? 1 : perOctave; multiple < 2 * perOctave; multiple++) {
                if (multiple * stride <= most) {
                    lags.add(new Lag(multiple * stride, stride));
                }
            }
        }
        return lags;
    }
}
