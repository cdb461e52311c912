package wmcd.reference;

import java.util.function.Supplier;

/** Three mean square changes of equal chains over a lag of 5 τ, by which accuracy is judged, and two static means. */
public final class ChainMeasures {
    public static final double LAG = 5;

    /** Of a chain's centre, as D/D0. */
    public final Mean centre = new Mean();

    /** Of its end-to-end vector. */
    public final Mean ends = new Mean();

    /** Of a bond vector. */
    public final Mean bond = new Mean();

    public final Mean rg2 = new Mean();
    public final Mean bond2 = new Mean();

    /** @param next advances by the lag, and gives the positions */
    public ChainMeasures(int beads, long lags, Supplier<double[]> next) {
        double[] before = next.get().clone();
        for (long lag = 0; lag < lags; lag++) {
            double[] now = next.get();
            sample(beads, before, now);
            System.arraycopy(now, 0, before, 0, now.length);
        }
    }

    private void sample(int beads, double[] before, double[] now) {
        int chains = now.length / 3 / beads;
        double[] sums = new double[5];
        for (int row = 0; row < 3 * chains; row++) {
            int first = 3 * beads * (row / 3) + row % 3;
            int last = first + 3 * (beads - 1);
            double shift = 0;
            double middle = 0;
            for (int at = first; at <= last; at += 3) {
                shift += (now[at] - before[at]) / beads;
                middle += now[at] / beads;
            }
            sums[0] += shift * shift;
            sums[1] += square(now[last] - now[first] - before[last] + before[first]);
            for (int at = first; at <= last; at += 3) {
                sums[3] += square(now[at] - middle);
                if (at < last) {
                    sums[2] += square(now[at + 3] - now[at] - before[at + 3] + before[at]);
                    sums[4] += square(now[at + 3] - now[at]);
                }
            }
        }
        centre.add(sums[0] / chains / (6 * LAG * PaperMobility.D0));
        ends.add(sums[1] / chains);
        bond.add(sums[2] / chains / (beads - 1));
        rg2.add(sums[3] / chains / beads);
        bond2.add(sums[4] / chains / (beads - 1));
    }

    private static double square(double value) {
        return value * value;
    }

    @Override
    public String toString() {
        return "centre " + centre + ", ends " + ends + ", bond " + bond + ", rg2 " + rg2 + ", bond2 " + bond2;
    }
}
