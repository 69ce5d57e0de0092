package kerf.engine.search;

import java.util.List;
import kerf.engine.glpk.Session;
import kerf.engine.ledger.Ending;
import kerf.engine.ledger.Finding;
import kerf.engine.ledger.Ledger;
import kerf.engine.ledger.Searcher;
import kerf.engine.plugins.Guesses;
import kerf.engine.plugins.Referee;
import kerf.engine.presolve.Presolve;
import kerf.engine.problem.Problem;

/** Searches on GLPK, on the thread of its session. */
public final class BranchAndCut implements Searcher {
    private final Session session;
    private final Referee referee;
    private final Guesses guesses;
    private final Steering steering;
    private Warm warm;

    /** Prepares a search that starts from what an earlier one learnt. */
    public BranchAndCut(Session session, Referee referee, Guesses guesses, Steering steering, Warm warm) {
        this.session = session;
        this.referee = referee;
        this.guesses = guesses;
        this.steering = steering;
        this.warm = warm;
    }

    /** The basis and rows of the root. */
    public Warm warm() {
        return warm;
    }

    @Override
    public Finding search(Problem problem, Ledger ledger) {
        Boxes boxes = new Boxes(problem, ledger, steering.nodeLimit());
        BoxSearch.Result result = explore(problem, true, boxes, ledger);
        for (Box box; result == BoxSearch.Result.EXHAUSTED && (box = boxes.next()) != null; ) {
            if (!ledger.incumbent().excludes(box.bound())) {
                result = explore(problem.withBounds(box.lower(), box.upper()), false, boxes, ledger);
            }
        }
        if (result == BoxSearch.Result.EXHAUSTED) {
            boxes.exhaust();
        }
        return new Finding(ending(result, boxes, ledger), boxes.bound(), boxes.prices);
    }

    private static Ending ending(BoxSearch.Result result, Boxes boxes, Ledger ledger) {
        if (result == BoxSearch.Result.UNBOUNDED) {
            return Ending.UNBOUNDED;
        }
        if (boxes.bound() >= ledger.incumbent().value()) {
            return Ending.PROVED;
        }
        if (result == BoxSearch.Result.EXHAUSTED || boxes.isWithinGap()) {
            return Ending.GAP;
        }
        if (ledger.clock().isStopped()) {
            return ledger.clock().ending();
        }
        return boxes.isOutOfNodes() ? Ending.NODE_LIMIT : Ending.NUMERICAL_TROUBLE;
    }

    private BoxSearch.Result explore(Problem part, boolean isWhole, Boxes boxes, Ledger ledger) {
        Problem problem = ledger.clock().isStopped() ? part : Presolve.tighten(part);
        if (problem == null) {
            return BoxSearch.Result.EXHAUSTED;
        }
        BoxSearch.Result result = BoxSearch.Result.UNFINISHED;
        // When GLPK gives up, another start usually takes another path, and the incumbent and the pool shorten it.
        for (int attempt = 0; attempt <= 2 && !ledger.clock().isStopped(); attempt++) {
            Warm start = isWhole && attempt == 0 ? warm : new Warm(null, warm.active(), List.of());
            BoxSearch box = new BoxSearch(ledger, referee, guesses, boxes, session, attempt == 0 ? problem : part);
            result = box.run(start, steering);
            warm = isWhole ? box.warm() : warm;
            if (result != BoxSearch.Result.UNFINISHED || boxes.isWithinGap() || boxes.isOutOfNodes()) {
                break;
            }
        }
        return result;
    }
}
