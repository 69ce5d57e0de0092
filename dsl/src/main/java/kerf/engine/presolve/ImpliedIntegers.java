package kerf.engine.presolve;

import kerf.engine.problem.Row;

/** Marks a real column as whole if an equation makes it so, which lets cuts and the objective's step use that. */
final class ImpliedIntegers implements Rule {
    @Override
    public String name() {
        return "implied integers";
    }

    @Override
    public Freedom needs() {
        return Freedom.ONE_OPTIMUM;
    }

    @Override
    public void apply(Draft draft) {
        for (int i = 0; i < draft.rowCount(); i++) {
            Row row = draft.row(i);
            int real = row.lower() == row.upper() ? onlyReal(draft, row) : -1;
            boolean isImplied = real >= 0 && row.lower() % row.values()[real] == 0;
            for (int k = 0; k < row.columns().length && isImplied; k++) {
                isImplied = row.values()[k] % row.values()[real] == 0;
            }
            if (isImplied && !draft.isGone(row.columns()[real])) {
                draft.makeInteger(row.columns()[real]);
            }
        }
    }

    private static int onlyReal(Draft draft, Row row) {
        int real = -1;
        for (int k = 0; k < row.columns().length; k++) {
            if (!draft.integer[row.columns()[k]]) {
                if (real >= 0) {
                    return -1;
                }
                real = k;
            }
        }
        return real;
    }
}
