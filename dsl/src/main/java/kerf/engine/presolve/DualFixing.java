package kerf.engine.presolve;

import kerf.engine.propagation.Locks;

/** Fixes a column at a bound if moving it there breaks no row and costs nothing. */
final class DualFixing implements Rule {
    @Override
    public String name() {
        return "dual fixing";
    }

    @Override
    public Freedom needs() {
        return Freedom.ONE_OPTIMUM;
    }

    @Override
    public void apply(Draft draft) {
        Locks locks = new Locks(draft.problem());
        for (int j = 0; j < draft.columnCount(); j++) {
            if (draft.isGone(j)) {
                continue;
            }
            double cost = draft.cost[j];
            if (cost == 0 && locks.down(j) == 0 && locks.up(j) == 0) {
                draft.fix(j, Math.max(draft.lower[j], Math.min(draft.upper[j], 0)));
            } else if (cost >= 0 && locks.down(j) == 0 && isNear(draft.lower[j], cost)) {
                draft.fix(j, draft.lower[j]);
            } else if (cost <= 0 && locks.up(j) == 0 && isNear(draft.upper[j], cost)) {
                draft.fix(j, draft.upper[j]);
            }
        }
    }

    /** A far bound that no cost asks for would only make the answer strange, and its rows inexact. */
    private static boolean isNear(double bound, double cost) {
        return cost == 0 ? Math.abs(bound) < 1e5 : Double.isFinite(bound);
    }
}
