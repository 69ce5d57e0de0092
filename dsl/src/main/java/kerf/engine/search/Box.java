package kerf.engine.search;

/** A part of the search space that is still to be searched, and a bound on any solution in it. */
record Box(double[] lower, double[] upper, double bound) {
    Box with(int column, double newLower, double newUpper) {
        Box part = new Box(lower.clone(), upper.clone(), bound);
        part.lower[column] = newLower;
        part.upper[column] = newUpper;
        return part;
    }
}
