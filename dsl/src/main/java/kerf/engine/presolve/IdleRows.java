package kerf.engine.presolve;

import kerf.engine.problem.Row;

/** Drops the sides of rows that no point within the bounds can break. */
final class IdleRows implements Rule {
    @Override
    public String name() {
        return "idle rows";
    }

    @Override
    public Freedom needs() {
        return Freedom.CAUTIOUS;
    }

    @Override
    public void apply(Draft draft) {
        for (int i = 0; i < draft.rowCount(); i++) {
            Row row = draft.row(i);
            boolean isUpperIdle = draft.most(row, 1) <= row.upper();
            boolean isLowerIdle = draft.most(row, -1) <= -row.lower();
            boolean isRange = row.lower() < row.upper() && Double.isFinite(row.upper() - row.lower());
            if (isUpperIdle && isLowerIdle && row.columns().length > 0) {
                draft.drop(i);
            } else if (isRange && isUpperIdle) {
                draft.replace(i, row.between(row.lower(), Double.POSITIVE_INFINITY));
            } else if (isRange && isLowerIdle) {
                draft.replace(i, row.between(Double.NEGATIVE_INFINITY, row.upper()));
            }
        }
    }
}
