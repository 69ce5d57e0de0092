package kerf.engine.search;

/** What branching on each column has done so far: how it moved the bound, how often it closed a node, and what it implied. */
final class Pseudocosts {
    /** A branch counts as gaining this share of the average, so that a gain on one side alone is still worth having. */
    private static final double LEAST_GAIN = 3e-3;

    /** Averages for each column, at {@code 2 * column} for the branch down and after that for up. */
    private static final class Averages {
        private final double[] sums;
        private final int[] counts;
        private double total;
        private long count;

        Averages(int columns) {
            sums = new double[2 * columns];
            counts = new int[sums.length];
        }

        void add(int place, double value) {
            sums[place] += value;
            counts[place]++;
            total += value;
            count++;
        }

        double overall() {
            return total == 0 ? 1 : total / (double) count;
        }

        double of(int place) {
            return counts[place] == 0 ? (count > 0 && total == 0 ? 0 : overall()) : sums[place] / counts[place];
        }

        /** The product of both sides, in units of the overall average. */
        double product(int column, double down, double up) {
            double unit = overall();
            return Math.max(LEAST_GAIN, down * of(2 * column) / unit)
                    * Math.max(LEAST_GAIN, up * of(2 * column + 1) / unit);
        }
    }

    private final Averages gains;
    private final Averages closings;
    private final Averages implications;

    Pseudocosts(int columns) {
        gains = new Averages(columns);
        closings = new Averages(columns);
        implications = new Averages(columns);
    }

    /** Learns from a branch that moved its column by {@code distance}. An infinite gain says only that it closed the node. */
    void learn(int column, boolean isUp, double distance, double gain, boolean isClosed) {
        int place = 2 * column + (isUp ? 1 : 0);
        closings.add(place, isClosed ? 1 : 0);
        if (Double.isFinite(gain)) {
            gains.add(place, Math.max(0, gain) / Math.max(1e-3, distance));
        }
    }

    void learnImplications(int column, boolean isUp, int count) {
        implications.add(2 * column + (isUp ? 1 : 0), count);
    }

    /** How often the less known branch of a column has been seen. */
    int sightings(int column) {
        return Math.min(closings.counts[2 * column], closings.counts[2 * column + 1]);
    }

    double gain(int column, boolean isUp, double distance) {
        return distance * gains.of(2 * column + (isUp ? 1 : 0));
    }

    double score(int column, double fraction) {
        return gains.product(column, fraction, 1 - fraction) + tieBreak(column);
    }

    /** The score of a column whose gains were just measured. */
    double score(int column, double down, double up) {
        double unit = gains.overall();
        return Math.max(LEAST_GAIN, down / unit) * Math.max(LEAST_GAIN, up / unit) + tieBreak(column);
    }

    private double tieBreak(int column) {
        double closing = (closings.of(2 * column) + closings.of(2 * column + 1)) / closings.overall();
        double implying = implications.product(column, 1, 1);
        return 1e-3 * closing / (1 + closing) + 1e-4 * implying / (1 + implying);
    }
}
