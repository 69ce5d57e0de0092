package kerf.models.warehouse;

/**
 * What closing and opening each warehouse has done to the Lagrangian bound, for each unit by which it moved the warehouse's
 * openness. Until more is known, a warehouse is taken to matter in proportion to its capacity.
 */
final class Pseudocosts {
    /** The guess from capacity counts as much as a branch that moved the openness this far. */
    private static final double GUESS_WEIGHT = 1.2;
    /** This part of the guess is always added, so that a gain on one side alone is still worth having. */
    private static final double FLOOR = 0.1;

    private static final double LEAST_DISTANCE = 0.05;
    private static final double LEAST_DOUBT = 1e-3;

    /** The sums for one direction. */
    private final class Side {
        private final double[] gains = new double[network.warehouses];
        private final double[] distances = new double[network.warehouses];
        private double allGains;
        private double allCoverage;

        void add(int w, double distance, double gain) {
            gains[w] += gain;
            distances[w] += distance;
            allGains += gain;
            allCoverage += distance * size(w);
        }

        double estimate(int w, double distance) {
            double guess = (allGains == 0 ? 1 : allGains / allCoverage) * size(w);
            return distance * ((gains[w] + GUESS_WEIGHT * guess) / (distances[w] + GUESS_WEIGHT) + FLOOR * guess);
        }
    }

    private final Network network;
    private final Side closing;
    private final Side opening;

    Pseudocosts(Network network) {
        this.network = network;
        closing = new Side();
        opening = new Side();
    }

    private double size(int w) {
        return network.coverage(w) + 1e-9;
    }

    /** Learns from a branch on a warehouse that had this openness. */
    void learn(int w, Choice taken, double openness, double gain) {
        boolean opens = taken == Choice.OPEN;
        double distance = Math.max(LEAST_DISTANCE, opens ? 1 - openness : openness);
        (opens ? opening : closing).add(w, distance, Math.max(0, gain));
    }

    /** The undecided warehouse that promises most on both sides; -1 if there is none. */
    int choose(Choice[] choice, double[] openness) {
        int best = -1;
        double highest = -1;
        for (int w = 0; w < choice.length; w++) {
            double score =
                    closing.estimate(w, openness[w] + LEAST_DOUBT) * opening.estimate(w, 1 - openness[w] + LEAST_DOUBT);
            if (choice[w] == Choice.FREE && score > highest) {
                highest = score;
                best = w;
            }
        }
        return best;
    }
}
