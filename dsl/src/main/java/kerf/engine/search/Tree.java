package kerf.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.ToIntFunction;
import kerf.engine.glpk.Basis;
import kerf.engine.glpk.Simplex;
import kerf.engine.heuristics.Schedule;
import kerf.engine.ledger.FoundRow;
import kerf.engine.ledger.Ledger;
import kerf.engine.ledger.Work;
import kerf.engine.plugins.Node;
import kerf.engine.presolve.Reduction;
import kerf.engine.problem.Columns;
import kerf.engine.problem.Ints;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Row;
import kerf.engine.problem.Rows;
import kerf.engine.problem.Tolerances;
import kerf.engine.propagation.Domain;
import org.jspecify.annotations.Nullable;

/** Branch and bound on one presolved problem. */
final class Tree {
    /** A small tree is searched exactly whatever the gap, since a proof then costs next to nothing. */
    private static final int NODES_BEFORE_CONCEDING = 100;
    /** A further row goes once it has been slack at this many nodes. */
    private static final int PATIENCE = 10;
    /** An objective of so few terms is propagated as a row. In a longer one, reduced costs say more. */
    private static final int SHORT_OBJECTIVE = 30;

    private static final double NONE = Double.POSITIVE_INFINITY;

    final Lens lens;
    private final Explorer explorer;
    private final Errand errand;
    private final Schedule schedule;
    private final Work work;
    private final Columns columns;
    private final int objectiveRow;
    private final Domain domain;
    private final NodeLp relaxation;
    private final Path path;
    private final Frontier frontier = new Frontier();
    private final Brancher brancher;
    private final Fork fork;
    private final Theatre theatre;
    private final Doubt doubt;
    private final Root root;
    private @Nullable Basis startBasis;
    private @Nullable Consumer<NodeLp> afterFirstRounds;
    private @Nullable ReducedCosts rootCosts;
    private double fixedForCutoff = NONE;

    private Report abandoned = Report.EXHAUSTED;
    /** The bound of the trees before this one, in the ledger's terms. */
    private double inherited = -NONE;

    private double inHand = -NONE;
    private long nodes;
    private int restarts;
    private boolean isLpAtParent;
    private boolean wantsRestart;
    private List<Row> rootCuts = List.of();

    Tree(Explorer explorer, Lens lens, Errand errand) {
        this(explorer, lens, errand, new Schedule(explorer.session.work(), errand.isNeighbourhood()));
    }

    private Tree(Explorer explorer, Lens lens, Errand errand, Schedule schedule) {
        this.explorer = explorer;
        this.lens = lens;
        this.errand = errand;
        this.schedule = schedule;
        this.work = explorer.session.work();
        // An LP is solved as it stands: its duals must be those of the user's rows.
        Rows propagated = lens.problem.hasChoices() && !explorer.isStrict
                ? lens.problem.rows().copy()
                : new Rows();
        this.columns = new Columns(propagated, lens.problem.columns());
        Row objective = lens.problem.hasChoices() ? lens.problem.objectiveRow(NONE) : null;
        this.objectiveRow =
                objective != null && objective.columns().length <= SHORT_OBJECTIVE ? propagated.add(objective) : -1;
        this.domain = new Domain(
                lens.problem.withRows(propagated),
                objectiveRow < 0 ? columns : new Columns(propagated, lens.problem.columns()),
                work);
        this.relaxation = new NodeLp(explorer.session, lens.problem, domain, lens.ledger);
        this.path = new Path(domain);
        this.brancher = new Brancher(
                lens,
                relaxation,
                errand.isNeighbourhood()
                        ? Strategy.Branching.PSEUDOCOST
                        : explorer.steering.strategy().branching(),
                work);
        this.fork = new Fork(lens.problem, domain, brancher.pseudocosts, frontier);
        this.theatre = new Theatre(explorer, lens, relaxation, columns, errand, schedule);
        this.doubt = new Doubt(explorer, lens, relaxation, errand);
        this.root = new Root(explorer, lens, relaxation, errand, theatre);
    }

    /** Starts from earlier rows and a basis, and shows the root's LP to {@code keeper} once the generators are done with it. */
    void warmUp(List<FoundRow> rows, @Nullable Basis basis, Consumer<NodeLp> keeper) {
        for (FoundRow found : rows) {
            relaxation.add(
                    lens.reduce(found.row()),
                    NodeLp.Origin.POOL,
                    lens.ledger.pool().add(found),
                    0);
        }
        startBasis = basis;
        afterFirstRounds = keeper;
    }

    /** How the root's last LP ended. */
    Simplex.Result rootState() {
        return root.state();
    }

    boolean wantsRestart() {
        return wantsRestart;
    }

    /** The bound on what has been given up on, which no restart searches again. */
    Report abandoned() {
        return abandoned;
    }

    /** What is left to search at a restart. */
    Problem remainder() {
        return domain.restriction(lens.problem);
    }

    /** The tree that takes over, with this one's cuts and its heuristics' record. */
    Tree restart(Reduction reduction, double bound) {
        Tree next = new Tree(explorer, lens.through(reduction), errand, schedule);
        for (Row cut : rootCuts) {
            next.relaxation.add(reduction.reduce(cut), NodeLp.Origin.CUT, null, 0);
        }
        next.inherited = bound;
        next.abandoned = abandoned;
        next.nodes = 1;
        next.restarts = restarts + 1;
        return next;
    }

    Report run() {
        Branch node = new Branch();
        Visit.Verdict verdict = solveRoot();
        if (verdict == Visit.Verdict.UNBOUNDED) {
            abandoned = abandoned.and(errand.isNeighbourhood() ? Report.open(-NONE) : doubt.settleUnbounded());
            inHand = NONE;
        } else if (verdict != Visit.Verdict.STOP) {
            conclude(node, root.visit, verdict, domain.mark());
            descend(node);
        }
        relaxation.delete();
        return new Report(bound(), abandoned.isUnbounded());
    }

    private Visit.Verdict solveRoot() {
        if (!errand.isNeighbourhood() && nodes++ == 0) {
            lens.ledger.tally().countNode();
        }
        if (!propagateCutoff(lens.cutoff())) {
            return Visit.Verdict.PRUNE;
        }
        DoublePredicate goesOn = new DoublePredicate() {
            @Override
            public boolean test(double value) {
                inHand = Math.max(inHand, value);
                return !mustStop();
            }
        };
        Visit.Verdict verdict = root.solve(startBasis, goesOn);
        if (afterFirstRounds != null) {
            afterFirstRounds.accept(relaxation);
        }
        verdict = verdict == Visit.Verdict.BRANCH ? root.strengthen(columns, goesOn) : verdict;
        if (verdict == Visit.Verdict.BRANCH) {
            rootCosts = new ReducedCosts(relaxation, lens.problem);
            theatre.setRoot(rootCosts.values());
            brancher.earn(20_000_000 / (errand.isNeighbourhood() ? 20 : 1) + 2 * root.lpWork());
            rootCuts = new ArrayList<>();
            for (NodeLp.Extra extra : relaxation.extras()) {
                if (extra.origin == NodeLp.Origin.CUT) {
                    rootCuts.add(extra.row);
                }
            }
        }
        return verdict;
    }

    private double bound() {
        double open = Math.min(inHand, frontier.bound());
        return Math.min(abandoned.bound(), Math.max(inherited, lens.inLedgerTerms(open)));
    }

    /** Reports the bound, and says whether a limit or the gap ends the search. */
    private boolean mustStop() {
        Ledger ledger = lens.ledger;
        if (errand.isWhole()) {
            double bound = ledger.incumbent().bound(bound());
            ledger.tally().bounded(bound);
            if (ledger.incumbent().gap() > 0
                    && lens.problem.hasIntegers()
                    && ledger.incumbent().isWithinGap(bound)) {
                return true;
            }
        }
        return ledger.clock().isStopped() || work.done() >= errand.workLimit();
    }

    private void descend(Branch top) {
        Strategy.Order order = errand.isNeighbourhood()
                ? Strategy.Order.BEST_BOUND
                : explorer.steering.strategy().order();
        Plunge plunge = new Plunge(order, lens.problem.columns());
        Branch last = top;
        while (hasOpenNodes() && !mustStop()) {
            if (!errand.isNeighbourhood() && lens.ledger.tally().nodes() >= explorer.steering.nodeLimit()) {
                return;
            }
            Branch node = plunge.next(frontier, last, lens.cutoff());
            isLpAtParent &= node.parent == last;
            last = node;
            inHand = node.bound;
            if (!visit(node)) {
                return;
            }
        }
    }

    /** Draws what follows from the cutoff, and returns whether this tree has more to do. */
    private boolean hasOpenNodes() {
        if (errand.isWhole() && nodes > NODES_BEFORE_CONCEDING) {
            lens.ledger.incumbent().cutoffWithinGap();
        }
        double cutoff = lens.cutoff();
        if (cutoff < fixedForCutoff && rootCosts != null) {
            fixedForCutoff = cutoff;
            path.climbTo(0);
            frontier.prune(propagateCutoff(cutoff) && rootCosts.fix(domain, cutoff) ? cutoff : -NONE);
            theatre.setRoot(rootCosts.values());
            wantsRestart = !frontier.isEmpty() && isWorthRestarting();
        }
        return !frontier.isEmpty() && !wantsRestart;
    }

    private boolean propagateCutoff(double cutoff) {
        if (objectiveRow >= 0) {
            domain.lowerLimit(objectiveRow, cutoff);
        }
        return domain.propagate();
    }

    private boolean isWorthRestarting() {
        return restarts < Restarts.MOST
                && explorer.steering.strategy().generalCuts()
                && explorer.steering.brancher() == null
                && Restarts.pay(lens.problem, domain, nodes, objectiveRow >= 0 && errand.isWhole());
    }

    /** Solves a node, and returns false if the clock stopped that. */
    private boolean visit(Branch node) {
        long before = System.nanoTime();
        long workBefore = work.done();
        if (!errand.isNeighbourhood()) {
            lens.ledger.tally().countNode();
        }
        nodes++;
        Visit visit = new Visit(
                lens,
                relaxation,
                new Rounds(node.depth, errand.isNeighbourhood() ? Rounds.Purpose.SOLUTION : Rounds.Purpose.BOUND),
                errand.finder());
        Visit.Verdict verdict = Visit.Verdict.PRUNE;
        int mark = 0;
        if (path.moveTo(node)) {
            mark = domain.mark();
            brancher.pseudocosts.learnImplications(node.column, node.isUp(), path.lastChanges());
            verdict = solve(node, visit);
        }
        node.start = null;
        if (verdict == Visit.Verdict.STOP) {
            return false;
        }
        boolean isClosed = verdict == Visit.Verdict.PRUNE;
        brancher.pseudocosts.learn(
                node.column,
                node.isUp(),
                node.distance,
                (isClosed ? lens.cutoff() : visit.value()) - node.parentValue,
                isClosed);
        brancher.earn(work.done() - workBefore);
        Explorer.account(lens, errand, "nodes", before);
        conclude(node, visit, verdict, mark);
        return true;
    }

    private Visit.Verdict solve(Branch node, Visit visit) {
        if (!isLpAtParent) {
            relaxation.restore(node.start);
        }
        relaxation.dropIdle(PATIENCE, isLpAtParent ? 10 : 1);
        Visit.Verdict verdict = visit.run();
        relaxation.age();
        return verdict;
    }

    private void conclude(Branch node, Visit visit, Visit.Verdict verdict, int mark) {
        isLpAtParent = false;
        if (verdict == Visit.Verdict.BRANCH || verdict == Visit.Verdict.DOUBT) {
            node.bound = Math.max(node.bound, visit.value());
            inHand = node.bound;
        }
        if (verdict == Visit.Verdict.BRANCH) {
            branch(node, visit, mark);
        } else if (verdict != Visit.Verdict.ACCEPT && verdict != Visit.Verdict.PRUNE) {
            resolveDoubt(node, visit, verdict == Visit.Verdict.DOUBT, mark);
        }
        inHand = NONE;
    }

    private void branch(Branch node, Visit visit, int mark) {
        if (errand.isWhole()) {
            explorer.guesses.consult(visit.node());
        }
        double cutoff = lens.cutoff();
        if (node.bound >= cutoff
                || (node.depth > 0
                        && cutoff < NONE
                        && !new ReducedCosts(relaxation, lens.problem).fix(domain, cutoff))) {
            return;
        }
        long before = System.nanoTime();
        double[] x = visit.point();
        NodeLp.Saved basis = relaxation.save();
        Ints fractional = fork.fractional(x);
        double estimate = fork.estimate(fractional, x, visit.value());
        int wanted = fractional.size() == 0 ? visit.openSwitch() : usersChoice(visit);
        Brancher.Choice choice =
                wanted >= 0 ? new Brancher.Choice(wanted) : brancher.choose(fractional, x, visit.value(), basis);
        node.remember(relaxation, mark);
        node.estimate = estimate;
        double at = x[choice.column()];
        fork.open(node, choice, at == Math.rint(at) ? 0.5 : at, basis);
        Explorer.account(lens, errand, "branching", before);
        isLpAtParent = !theatre.atNode(visit, node.depth, basis, wanted < 0 && brancher.hasMovedLp(), root.lpWork());
    }

    private int usersChoice(Visit visit) {
        ToIntFunction<Node> rule = explorer.steering.brancher();
        int chosen = rule == null || !errand.isWhole() ? -1 : rule.applyAsInt(visit.node());
        int j = chosen < 0 ? -1 : lens.place(chosen);
        if (j < 0 || !lens.problem.integer()[j]) {
            return -1;
        }
        boolean isUndecided = domain.lower(j) == 0 && domain.upper(j) == 1;
        return isUndecided || visit.point()[j] != Math.rint(visit.point()[j]) ? j : -1;
    }

    private void resolveDoubt(Branch node, Visit visit, boolean hasPoint, int mark) {
        Report open = Report.open(lens.inLedgerTerms(node.bound));
        if (errand.isNeighbourhood()) {
            abandoned = abandoned.and(open);
            return;
        }
        double[] x = hasPoint ? visit.point().clone() : new double[lens.problem.columns()];
        for (int j = 0; j < x.length; j++) {
            x[j] = lens.problem.integer()[j] ? domain.clamp(j, x[j]) : x[j];
        }
        int suspect = doubt.suspect(x, hasPoint ? visit.raw() : x);
        boolean canComplete = explorer.guesses.hasChoices();
        boolean isCompleted = canComplete && (hasPoint || suspect < 0) && doubt.complete(x);
        if (node.bound + Tolerances.OPTIMALITY * Math.abs(node.bound) >= lens.cutoff()
                || (suspect < 0 && isCompleted)) {
            return;
        }
        if (suspect < 0) {
            abandoned = abandoned.and(open);
        } else if (doubt.isForFreshSearch(visit, hasPoint)) {
            Report report = doubt.searchAfresh();
            abandoned = abandoned.and(Report.open(Math.max(report.bound(), open.bound())));
        } else {
            node.remember(relaxation, mark);
            node.estimate = node.bound;
            double at = x[suspect] + (x[suspect] < domain.upper(suspect) ? 0.5 : -0.5);
            fork.open(node, new Brancher.Choice(suspect), at, relaxation.save());
        }
    }
}
