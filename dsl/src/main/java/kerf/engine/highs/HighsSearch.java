package kerf.engine.highs;

import java.util.List;
import kerf.engine.glpk.Basis;
import kerf.engine.highs.wire.Report.Status;
import kerf.engine.ledger.Ending;
import kerf.engine.ledger.Finding;
import kerf.engine.ledger.FoundRow;
import kerf.engine.ledger.Ledger;
import kerf.engine.ledger.Searcher;
import kerf.engine.natives.Bundle;
import kerf.engine.plugins.Guesses;
import kerf.engine.plugins.Node;
import kerf.engine.plugins.Referee;
import kerf.engine.problem.Prices;
import kerf.engine.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Searches on HiGHS, and calls generators on the searching thread. It ends in {@link Ending#NUMERICAL_TROUBLE} when HiGHS
 * fails, is caught out, or ends at a point that breaks a switch, which it is not told of; and throws {@link Unavailable} if it cannot be run.
 */
public final class HighsSearch implements Searcher {
    private final Referee referee;
    private final @Nullable Guesses heuristics;
    private final long nodeLimit;
    private final Ledger books;
    private final Claim claim;
    private final Scrutiny scrutiny;
    private @Nullable Basis basis;
    private List<FoundRow> active = List.of();
    private @Nullable Prices prices;
    private double @Nullable [] farkas;
    private Status status = Status.FAILED;

    /**
     * Prepares one search for a ledger, whose clock it keeps.
     *
     * @param heuristics the model's own, if they are to be shown the relaxation's optimum
     */
    public HighsSearch(Referee referee, Ledger ledger, @Nullable Guesses heuristics, long nodeLimit) {
        this.referee = referee;
        this.books = ledger;
        this.heuristics = heuristics;
        this.nodeLimit = nodeLimit;
        claim = new Claim(ledger);
        scrutiny = new Scrutiny(referee, ledger, claim);
    }

    /** Whether HiGHS is on the class path. It may still fail to load. */
    public static boolean isInstalled() {
        return Bundle.find(Launcher.BUNDLE) != null;
    }

    /** Ends the processes that wait for another job. Only a host that halts, and so runs no hooks, has need of it. */
    public static void endIdleProcesses() {
        Worker.endIdle();
    }

    /** Begins the relaxation from an earlier solve's basis, which has these rows after the problem's own. */
    public void warmFrom(@Nullable Basis earlier, List<FoundRow> rows) {
        basis = earlier;
        active = rows;
    }

    /** The relaxation's last basis. */
    public @Nullable Basis basis() {
        return basis;
    }

    /** The rows that stand in that basis after the problem's own. */
    public List<FoundRow> activeRows() {
        return active;
    }

    /** The nodes that HiGHS has solved. */
    public long nodes() {
        return claim.nodes();
    }

    /** Whether a solution of the ledger came from HiGHS. */
    public boolean hasFound(double[] solution) {
        return scrutiny.hasFound(solution);
    }

    @Override
    public Finding search(Problem problem, Ledger ledger) {
        for (FoundRow found : active) {
            scrutiny.written.add(ledger.pool().add(found).found());
        }
        status = nodeLimit == 0 ? Status.NODE_LIMIT : Status.SOLVED;
        boolean needsRelaxation = !referee.separators().isEmpty() || heuristics != null;
        if (status == Status.SOLVED && (needsRelaxation || !problem.hasIntegers())) {
            status = relax(problem);
        }
        boolean mayBranch = status == Status.SOLVED || status == Status.FAILED;
        if (problem.hasIntegers() && mayBranch && claim.verdict() == null) {
            Problem original = referee.original();
            double constant = original.maximize() ? -original.constant() : original.constant();
            status = new IntegerSearch(problem, ledger, scrutiny, claim, constant).run(nodeLimit);
            // For an integer problem, HiGHS gives no ray and does not tell unbounded from infeasible.
            if (status == Status.UNBOUNDED) {
                status = relax(problem);
            }
        }
        return standing();
    }

    /** What the search has established, in the light of the solutions that are known now. */
    public Finding standing() {
        double bound = books.incumbent().bound(claim.bound());
        Ending verdict = claim.verdict();
        if (verdict != null) {
            return new Finding(verdict, bound, prices, farkas);
        } else if (status == Status.UNBOUNDED) {
            return new Finding(Ending.UNBOUNDED, Double.NEGATIVE_INFINITY, null);
        } else if (books.clock().isStopped()) {
            return new Finding(books.clock().ending(), bound, null);
        }
        return new Finding(status == Status.NODE_LIMIT ? Ending.NODE_LIMIT : Ending.NUMERICAL_TROUBLE, bound, null);
    }

    private Status relax(Problem problem) {
        LinearSearch relaxation = new LinearSearch(problem, referee.original(), books, scrutiny, claim);
        relaxation.basis = basis;
        Status found = relaxation.run();
        basis = scrutiny.written.hasLocal() ? null : relaxation.basis;
        active = scrutiny.written.global();
        if (!problem.hasIntegers()) {
            prices = relaxation.prices;
            farkas = relaxation.farkas;
        } else if (found == Status.SOLVED
                && relaxation.point != null
                && heuristics != null
                && claim.verdict() == null) {
            heuristics.consult(new Node(referee.original(), books, new Root(problem), relaxation.point, false, 0, 0));
        }
        return found;
    }

    private record Root(Problem problem) implements Node.Bounds {
        @Override
        public double lower(int column) {
            return problem.lower()[column];
        }

        @Override
        public double upper(int column) {
            return problem.upper()[column];
        }
    }
}
