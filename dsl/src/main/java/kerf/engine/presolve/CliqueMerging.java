package kerf.engine.presolve;

import kerf.engine.problem.Columns;
import kerf.engine.problem.Ints;
import kerf.engine.problem.Sum;
import kerf.engine.propagation.Cliques;

/** Widens each row that allows at most one of some binaries by others that exclude them all, and drops the rows within it. */
final class CliqueMerging implements Rule {
    private static final long WORK_PER_ENTRY = 1000;

    @Override
    public String name() {
        return "clique merging";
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
        long end = draft.work.done()
                + WORK_PER_ENTRY * (1000 + draft.problem().rows().entries());
        Cliques cliques = new Cliques(draft.problem(), draft.work);
        boolean[] isCovered = new boolean[cliques.count()];
        Sum overlap = new Sum(cliques.count());
        for (int clique = 0; clique < cliques.count() && draft.work.done() < end && !draft.isOver(); clique++) {
            if (cliques.row(clique) < 0 || isCovered[clique]) {
                continue;
            }
            int[] literals = widened(cliques, cliques.literals(clique));
            if (literals.length > cliques.size(clique)) {
                draft.replace(cliques.row(clique), Cliques.atMostOne(literals));
            }
            Columns byLiteral = cliques.byLiteral();
            for (int literal : literals) {
                for (int place = byLiteral.start(literal); place < byLiteral.end(literal); place++) {
                    overlap.add(byLiteral.row(place), 1);
                }
            }
            // Earlier rows may have been widened, and others may lean on them, so only later ones go.
            for (int k = 0; k < overlap.size(); k++) {
                int other = overlap.place(k);
                if (other > clique
                        && cliques.row(other) >= 0
                        && !isCovered[other]
                        && overlap.get(other) == cliques.size(other)) {
                    isCovered[other] = true;
                    draft.drop(cliques.row(other));
                }
            }
            overlap.clear();
        }
    }

    private static int[] widened(Cliques cliques, int[] literals) {
        Ints all = new Ints();
        Ints candidates = cliques.rivals(literals[0]);
        for (int literal : literals) {
            all.add(literal);
            if (candidates.size() > 0) {
                cliques.keepRivals(candidates, literal);
            }
        }
        while (candidates.size() > 0) {
            int literal = candidates.get(candidates.size() - 1);
            all.add(literal);
            cliques.keepRivals(candidates, literal);
        }
        return all.toArray();
    }
}
