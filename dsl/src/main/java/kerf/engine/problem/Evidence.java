package kerf.engine.problem;

/**
 * Checks what a solver offers for its verdict on an LP, on unscaled rows and bounds. A multiplier is positive where a
 * row's lower bound binds. Only differences as small as rounding could have made are forgiven.
 */
public final class Evidence {
    /** The share of its terms by which a sum that should be zero may miss it. */
    private static final double CANCELLED = 1e-11;

    /** Such a sum is taken at its word if its column's bound is this near. A finite one further off forgives a little. */
    private static final double NEAR = 100;

    private static final double FAR_SHARE = 1e-2;
    private static final double ROUNDING = 1e-14;
    /** A proof of infeasibility must leave this much of each row to spare: a thousandth of the verifier's tolerance. */
    private static final double CLEARANCE = 1e-9;

    /**
     * What some duals prove about a minimising LP.
     *
     * @param value no point is below it
     * @param noise how much of that value rounding may have added or taken away
     * @param reducedCosts the value's rise per unit that a column moves off its cheaper bound
     */
    public record Bound(double value, double noise, double[] reducedCosts) {}

    private Evidence() {}

    /** Whether the rows, added up with these multipliers, ask for what no point within the bounds gives. */
    public static boolean provesInfeasible(Problem problem, double[] multipliers) {
        double[] zeros = new double[problem.columns()];
        double[] middle = new double[zeros.length];
        for (int j = 0; j < middle.length; j++) {
            middle[j] = problem.clamp(j, 0);
        }
        Bound bound = bound(problem, zeros, multipliers, middle);
        double clearance = 0;
        for (int i = 0; i < multipliers.length; i++) {
            if (multipliers[i] != 0) {
                double largest = problem.rows().largest(i);
                clearance += Math.abs(multipliers[i]) * CLEARANCE * (largest == 0 ? 1 : Math.min(1, largest));
            }
        }
        return bound.value() > bound.noise() + clearance;
    }

    /** Whether duals show that nothing in a minimising LP beats the point {@code x}. */
    public static boolean provesOptimal(Problem problem, double[] x, double[] duals) {
        return meets(problem, x, bound(problem, duals, x));
    }

    /** Whether a bound reaches the value of a point. */
    public static boolean meets(Problem problem, double[] x, Bound bound) {
        double value = 0;
        double size = 0;
        for (int j = 0; j < x.length; j++) {
            value += problem.cost()[j] * x[j];
            size += Math.abs(problem.cost()[j] * x[j]);
        }
        double allowed =
                Math.min(Tolerances.OPTIMALITY * size, Tolerances.OPTIMALITY * Math.abs(value) + CANCELLED * size);
        return value - bound.value() <= allowed + bound.noise();
    }

    /** Whether a point holds, and meets a bound, to all but the last few digits. */
    public static boolean isCrisp(Problem problem, double[] x, Bound bound) {
        double value = 0;
        for (int j = 0; j < x.length; j++) {
            if (x[j] < problem.lower()[j] || x[j] > problem.upper()[j]) {
                return false;
            }
            value += problem.cost()[j] * x[j];
        }
        Rows rows = problem.rows();
        for (int i = 0; i < rows.count(); i++) {
            double activity = rows.activity(i, x);
            double excess = Math.max(rows.lower(i) - activity, activity - rows.upper(i));
            if (excess > ROUNDING * (Math.abs(activity) + Math.min(1, rows.largest(i)))) {
                return false;
            }
        }
        return Math.abs(value - bound.value()) <= ROUNDING * Math.abs(value);
    }

    /** The bound that duals prove. A column whose reduced cost is mere rounding is taken at its value in {@code x}. */
    public static Bound bound(Problem problem, double[] duals, double[] x) {
        return bound(problem, problem.cost(), duals, x);
    }

    private static Bound bound(Problem problem, double[] cost, double[] multipliers, double[] x) {
        Rows rows = problem.rows();
        double[] reduced = cost.clone();
        double[] doubt = new double[cost.length];
        double strongest = 0;
        for (int i = 0; i < multipliers.length; i++) {
            strongest =
                    multipliers[i] == 0 ? strongest : Math.max(strongest, Math.abs(multipliers[i]) * rows.largest(i));
        }
        double value = 0;
        double size = 0;
        for (int i = 0; i < multipliers.length; i++) {
            double y = multipliers[i];
            if (y == 0) {
                continue;
            }
            // A multiplier is known to a share of itself, and no better than rounding leaves the strongest one.
            double error =
                    CANCELLED * Math.abs(y) + ROUNDING * strongest / Math.max(Double.MIN_NORMAL, rows.largest(i));
            double side = y > 0 ? rows.lower(i) : rows.upper(i);
            y = Double.isInfinite(side) ? 0 : y;
            for (int entry = rows.start(i); entry < rows.end(i); entry++) {
                reduced[rows.column(entry)] -= y * rows.value(entry);
                doubt[rows.column(entry)] += error * Math.abs(rows.value(entry));
            }
            value += y == 0 ? 0 : y * side;
            size += y == 0 ? 0 : Math.abs(y * side);
        }
        for (int j = 0; j < reduced.length; j++) {
            double end = reduced[j] > 0 ? problem.lower()[j] : problem.upper()[j];
            double distance = Math.abs(end - x[j]);
            boolean isNoise = reduced[j] == 0
                    || (distance > NEAR && Math.abs(reduced[j]) <= doubt[j] * (Double.isInfinite(end) ? 1 : FAR_SHARE));
            double at = isNoise ? x[j] : end;
            if (Double.isInfinite(at)) {
                return new Bound(Double.NEGATIVE_INFINITY, 0, reduced);
            }
            value += reduced[j] * at;
            size += (Math.abs(reduced[j]) + doubt[j] / CANCELLED) * Math.abs(at);
            reduced[j] = isNoise ? 0 : reduced[j];
        }
        return new Bound(value, ROUNDING * (size + strongest), reduced);
    }

    /** Whether a direction lowers the costs and can be followed for ever. The LP must also have a point. */
    public static boolean provesUnbounded(Problem problem, double[] direction) {
        double[] ray = direction.clone();
        double rate = 0;
        double size = 0;
        for (int j = 0; j < ray.length; j++) {
            ray[j] = Double.isInfinite(ray[j] > 0 ? problem.upper()[j] : problem.lower()[j]) ? ray[j] : 0;
            rate += problem.cost()[j] * ray[j];
            size += Math.abs(problem.cost()[j] * ray[j]);
        }
        Rows rows = problem.rows();
        for (int i = 0; i < rows.count(); i++) {
            if (stops(rows.row(i), ray)) {
                return false;
            }
        }
        return rate < -CANCELLED * size;
    }

    /** Whether a row ends a walk in some direction. */
    public static boolean stops(Row row, double[] direction) {
        double size = 0;
        for (int k = 0; k < row.columns().length; k++) {
            size += Math.abs(row.values()[k] * direction[row.columns()[k]]);
        }
        double change = row.activity(direction);
        return Math.abs(change) > CANCELLED * size && Double.isFinite(change > 0 ? row.upper() : row.lower());
    }
}
