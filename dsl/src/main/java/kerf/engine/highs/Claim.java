package kerf.engine.highs;

import kerf.engine.highs.wire.Report;
import kerf.engine.ledger.Ending;
import kerf.engine.ledger.Incumbent;
import kerf.engine.ledger.Ledger;
import org.jspecify.annotations.Nullable;

/** HiGHS's bound. It is kept apart from the ledger's, because a verified solution that beats it makes it void for good. */
final class Claim {
    /** The two solvers' tolerances let their values for one solution differ by about this fraction. */
    private static final double ROUNDING = 1e-9;

    private final Ledger ledger;
    private double bound = Double.NEGATIVE_INFINITY;
    private double resolution;
    private boolean isVoid;
    private long nodes;

    Claim(Ledger ledger) {
        this.ledger = ledger;
    }

    /** Takes a bound that holds to within an absolute resolution. An infinite one says that there is no solution. */
    void raise(double claimed, double within) {
        resolution = Math.max(resolution, within);
        if (claimed > bound && !isVoid) {
            bound = claimed;
        }
        ledger.tally().showGuest(bound(), 0, 0);
    }

    /** Counts the work between two reports on one job. */
    void count(Report.Progress before, Report.Progress now) {
        nodes += now.nodes() - before.nodes();
        ledger.tally().showGuest(bound(), now.nodes() - before.nodes(), now.iterations() - before.iterations());
    }

    long nodes() {
        return nodes;
    }

    /** The bound, as far as it stands. */
    double bound() {
        double value = ledger.incumbent().value();
        if (bound > value + slack(value)) {
            isVoid = true;
            bound = Double.NEGATIVE_INFINITY;
        }
        return bound;
    }

    boolean isVoid() {
        bound();
        return isVoid;
    }

    /** For a search that HiGHS has finished: a solution that differs from the bound by rounding alone meets it. */
    void close() {
        double value = ledger.incumbent().value();
        if (Double.isFinite(value) && bound() >= value - slack(value)) {
            bound = value;
        }
    }

    /** What the bound settles, if anything. */
    @Nullable
    Ending verdict() {
        Incumbent incumbent = ledger.incumbent();
        double standing = bound();
        if (incumbent.bound(standing) >= incumbent.value()) {
            return Ending.PROVED;
        }
        return incumbent.isWithinGap(standing) ? Ending.GAP : null;
    }

    private double slack(double value) {
        return 2 * resolution + ROUNDING * Math.abs(value);
    }
}
