package kerf.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import kerf.engine.glpk.Session;

/** The whole search: one box for the problem, and more only if GLPK's arithmetic leaves parts of it in doubt. */
final class Search {
    private static final int RETRIES = 2;

    private final Run run;
    private final Session session;
    private final Deque<Box> waiting = new ArrayDeque<>();
    /** The bound on the box in hand. */
    private double bound = Double.NEGATIVE_INFINITY;

    private Warm warm;

    Search(Run run, Session session, Warm warm) {
        this.run = run;
        this.session = session;
        this.warm = warm;
    }

    /** The basis and rows of the first box's root. */
    Warm warm() {
        return warm;
    }

    /** Searches until an ending. {@link Ending#UNBOUNDED} here speaks of the relaxation only. */
    Ending run() {
        BoxSearch.Result result = explore(run.problem, true);
        while (result == BoxSearch.Result.EXHAUSTED && !waiting.isEmpty()) {
            Box box = waiting.removeLast();
            bound = box.bound();
            if (!run.incumbent.excludes(bound)) {
                result = explore(run.problem.withBounds(box.lower(), box.upper()), false);
            }
        }
        if (result == BoxSearch.Result.UNBOUNDED) {
            return Ending.UNBOUNDED;
        }
        if (result == BoxSearch.Result.EXHAUSTED) {
            bound = Double.POSITIVE_INFINITY;
        }
        if (bound() >= run.incumbent.value()) {
            return Ending.PROVED;
        }
        return result == BoxSearch.Result.EXHAUSTED || isWithinGap() ? Ending.GAP : limitReached();
    }

    private BoxSearch.Result explore(Problem part, boolean isWhole) {
        Problem problem = run.clock.isStopped() ? part : Presolve.tighten(part);
        if (problem == null) {
            return BoxSearch.Result.EXHAUSTED;
        }
        BoxSearch.Result result = BoxSearch.Result.UNFINISHED;
        // When GLPK gives up, another start usually takes another path, and the incumbent and the pool shorten it.
        for (int attempt = 0; attempt <= RETRIES && !run.clock.isStopped(); attempt++) {
            Warm start = isWhole && attempt == 0 ? warm : new Warm(null, warm.active(), List.of());
            BoxSearch box = new BoxSearch(run, this, session, attempt == 0 ? problem : part, start);
            result = box.run();
            warm = isWhole ? box.warm() : warm;
            if (result != BoxSearch.Result.UNFINISHED || isWithinGap() || isOutOfNodes()) {
                break;
            }
        }
        return result;
    }

    private Ending limitReached() {
        if (run.clock.isStopped()) {
            return run.clock.isInterrupted() ? Ending.INTERRUPTED : Ending.TIME_LIMIT;
        }
        return isOutOfNodes() ? Ending.NODE_LIMIT : Ending.NUMERICAL_TROUBLE;
    }

    void defer(List<Box> boxes) {
        waiting.addAll(boxes);
    }

    void raiseBound(double value) {
        bound = Math.max(bound, value);
        run.monitor.bounded(bound());
    }

    /** A bound on the whole problem. */
    double bound() {
        double open = bound;
        for (Box box : waiting) {
            open = Math.min(open, box.bound());
        }
        return run.incumbent.bound(open);
    }

    boolean isWithinGap() {
        return run.settings.gap() > 0 && run.problem.hasIntegers() && run.incumbent.isWithinGap(bound());
    }

    boolean isOutOfNodes() {
        return run.monitor.nodes() >= run.settings.nodeLimit();
    }
}
