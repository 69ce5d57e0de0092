package kerf.engine.presolve;

import java.util.Arrays;
import kerf.engine.problem.Ints;
import kerf.engine.propagation.Domain;

/** Tries both values of each binary. One that fails fixes the other, and what follows from both holds anyway. */
final class Probing implements Rule {
    private static final long LEAST_WORK = 2_000_000;
    private static final long WORK_PER_ENTRY = 400;
    private static final long MOST_WORK = 300_000_000;

    @Override
    public String name() {
        return "probing";
    }

    @Override
    public Freedom needs() {
        return Freedom.EVERY_SOLUTION;
    }

    @Override
    public boolean isSlow() {
        return true;
    }

    @Override
    public void apply(Draft draft) {
        Domain domain = new Domain(draft.problem(), draft.columns(), draft.work);
        long allowance = LEAST_WORK + WORK_PER_ENTRY * draft.problem().rows().entries();
        long start = draft.work.done();
        long end = start + allowance;
        double[] whenOne = new double[2 * draft.columnCount()];
        int[] movedBy = new int[draft.columnCount()];
        Arrays.fill(movedBy, -1);
        boolean isFeasible = domain.propagate();
        for (int j = 0; j < draft.columnCount() && isFeasible && draft.work.done() < end && !draft.isOver(); j++) {
            int mark = domain.mark();
            isFeasible = !domain.isBinary(j) || probe(domain, j, whenOne, movedBy);
            // Each find earns more time.
            end = Math.min(start + MOST_WORK, domain.mark() > mark ? end + allowance / 20 : end);
        }
        if (isFeasible) {
            Propagation.adopt(domain, draft);
        } else {
            draft.refute();
        }
    }

    private static boolean probe(Domain domain, int binary, double[] either, int[] movedBy) {
        int mark = domain.mark();
        if (!domain.tryFixing(binary, 1)) {
            return domain.tryFixing(binary, 0);
        }
        for (int place = mark + 1; place < domain.mark(); place++) {
            int j = domain.changed(place);
            movedBy[j] = binary;
            either[2 * j] = domain.lower(j);
            either[2 * j + 1] = domain.upper(j);
        }
        domain.undo(mark);
        if (!domain.tryFixing(binary, 0)) {
            return domain.tryFixing(binary, 1);
        }
        Ints common = new Ints();
        for (int place = mark + 1; place < domain.mark(); place++) {
            int j = domain.changed(place);
            if (movedBy[j] == binary) {
                either[2 * j] = Math.min(either[2 * j], domain.lower(j));
                either[2 * j + 1] = Math.max(either[2 * j + 1], domain.upper(j));
                common.add(j);
            }
        }
        domain.undo(mark);
        for (int j : common.toArray()) {
            domain.narrow(j, either[2 * j], either[2 * j + 1]);
        }
        return domain.propagate();
    }
}
