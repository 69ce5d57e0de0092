package kerf.engine.search;

import kerf.engine.glpk.Session;
import kerf.engine.ledger.Part;
import kerf.engine.plugins.Guesses;
import kerf.engine.presolve.Freedom;
import kerf.engine.presolve.Presolve;
import kerf.engine.presolve.Reduction;
import kerf.engine.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Presolves a part of a problem and searches it. Trees come back to it for restarts, neighbourhoods and parts in doubt. */
final class Explorer {
    final Session session;
    final Guesses guesses;
    final Steering steering;
    /** Whether presolve and general cuts are left out, to confirm that there is no solution. */
    final boolean isStrict;

    private final Freedom freedom;

    Explorer(Session session, Guesses guesses, Steering steering, Freedom freedom) {
        this.session = session;
        this.guesses = guesses;
        this.steering = steering;
        this.freedom = freedom;
        this.isStrict = freedom == Freedom.NONE;
    }

    /** Searches a problem that has a lens's columns and perhaps narrower bounds. */
    Report explore(Lens lens, Problem part, Errand errand) {
        Reduction reduction = presolve(lens, part, errand);
        return reduction == null ? Report.EXHAUSTED : search(new Tree(this, lens.through(reduction), errand), errand);
    }

    @Nullable
    Reduction presolve(Lens lens, Problem part, Errand errand) {
        long before = System.nanoTime();
        boolean isThorough = errand.isWhole() && steering.strategy().generalCuts();
        Freedom allowed = part.hasChoices() && Part.isOn("presolve") ? freedom : Freedom.NONE;
        Reduction reduction = Presolve.reduce(part, allowed, isThorough, session.work(), lens.ledger.clock());
        account(lens, errand, "presolve", before);
        return reduction;
    }

    /** Runs a tree, and further ones on what is left whenever one has fixed enough columns to start again. */
    Report search(Tree first, Errand errand) {
        Tree tree = first;
        Report report = tree.run();
        while (tree.wantsRestart()) {
            Reduction reduction = presolve(tree.lens, tree.remainder(), errand);
            if (reduction == null) {
                return tree.abandoned();
            }
            tree = tree.restart(reduction, report.bound());
            report = tree.run();
        }
        return report;
    }

    /** Enters the time since {@code before} in the statistics. A neighbourhood's time goes to its heuristic. */
    static void account(Lens lens, Errand errand, String part, long before) {
        if (errand.isWhole()) {
            lens.ledger.tally().countPart(part, System.nanoTime() - before);
        }
    }
}
