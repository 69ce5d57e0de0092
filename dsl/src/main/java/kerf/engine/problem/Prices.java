package kerf.engine.problem;

/** The objective's change per unit of each row's bounds, and per unit of each column. */
public record Prices(double[] duals, double[] reducedCosts) {
    /** The prices of the opposite objective. */
    public Prices negated() {
        return new Prices(Problem.negated(duals), Problem.negated(reducedCosts));
    }
}
