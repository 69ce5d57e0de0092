package kerf.models.warehouse;

/** The row {@code useCost + sum(weight[w] * open[w]) >= limit}, in the unit of the {@link Subproblem}. */
record Inequality(double[] weight, double limit) {
    /** Whether a point falls short by enough to matter. */
    boolean cutsOff(double[] level, double useCost) {
        double excess = limit - useCost;
        for (int w = 0; w < weight.length; w++) {
            excess -= weight[w] * level[w];
        }
        return excess > 1e-4;
    }
}
