package kerf.engine.glpk;

import kerf.engine.ledger.Clock;
import kerf.engine.problem.Tolerances;
import org.gnu.glpk.GLPK;
import org.gnu.glpk.GlpkCallback;
import org.gnu.glpk.GlpkCallbackListener;
import org.gnu.glpk.GlpkException;
import org.gnu.glpk.SWIGTYPE_p_double;
import org.gnu.glpk.glp_iocp;
import org.gnu.glpk.glp_tree;
import org.jspecify.annotations.Nullable;

/** GLPK's branch and cut. Its presolver and heuristics stay off, because they bypass the callback. */
public final class Tree {
    /** What the search asks of its driver. */
    public interface Visitor {
        /** A node is about to be solved. Returns false to end the search. */
        boolean enter(Tree tree);

        /** The node's LP is solved, and rows may be added. Returns false to end the search. */
        boolean solved(Tree tree);

        /** GLPK took the node's point for a solution. Returns false to end the search. */
        boolean closed();

        /** The column to branch on, or -1 to leave the choice to GLPK. */
        int branch(Tree tree);
    }

    /** A dive goes up, which settles more columns and finds solutions sooner, unless it could climb for longer than this. */
    private static final double SHORT_CLIMB = 100;

    private final Lp lp;
    private final Visitor visitor;
    private final glp_iocp parameters;
    private @Nullable glp_tree current;
    private @Nullable Throwable failure;
    private int lastNode;

    private Tree(Lp lp, Visitor visitor, glp_iocp parameters) {
        this.lp = lp;
        this.visitor = visitor;
        this.parameters = parameters;
    }

    /** Searches from a solved root, and returns whether the tree was exhausted. */
    public static boolean search(Lp lp, Strategy strategy, Clock clock, Visitor visitor) {
        glp_iocp parameters = parameters(strategy, clock);
        Tree tree = new Tree(lp, visitor, parameters);
        GlpkCallbackListener listener = tree.new Listener();
        GlpkCallback.addListener(listener);
        int code;
        try {
            code = GLPK.glp_intopt(lp.handle, parameters);
        } finally {
            GlpkCallback.removeListener(listener);
        }
        parameters.delete();
        if (tree.failure != null) {
            throw Tree.<RuntimeException>rethrow(tree.failure);
        }
        return code == 0;
    }

    private static glp_iocp parameters(Strategy strategy, Clock clock) {
        glp_iocp parameters = new glp_iocp();
        GLPK.glp_init_iocp(parameters);
        parameters.setMsg_lev(GLPK.GLP_MSG_OFF);
        parameters.setSr_heur(GLPK.GLP_OFF);
        parameters.setTol_int(Tolerances.INTEGRALITY);
        parameters.setTol_obj(Tolerances.PRUNING);
        parameters.setTm_lim(clock.remainingMillis());
        parameters.setBr_tech(
                switch (strategy.branching()) {
                    case PENALTY -> GLPK.GLP_BR_DTH;
                    case MOST_FRACTIONAL, PSEUDOCOST -> GLPK.GLP_BR_MFV;
                    case FIRST_FRACTIONAL -> GLPK.GLP_BR_FFV;
                });
        parameters.setBt_tech(
                switch (strategy.order()) {
                    case BEST_BOUND -> GLPK.GLP_BT_BLB;
                    case BEST_ESTIMATE -> GLPK.GLP_BT_BPH;
                    case DEPTH_FIRST -> GLPK.GLP_BT_DFS;
                });
        parameters.setPp_tech(strategy.generalCuts() ? GLPK.GLP_PP_ALL : GLPK.GLP_PP_NONE);
        switchCuts(parameters, strategy.generalCuts() ? GLPK.GLP_ON : GLPK.GLP_OFF);
        return parameters;
    }

    /** GLPK rereads these in mid-search. They may go off then, but never on: its generators are set up at the start. */
    private static void switchCuts(glp_iocp parameters, int state) {
        parameters.setMir_cuts(state);
        parameters.setCov_cuts(state);
    }

    /** The current node's number, which is not reused while the node has descendants. */
    public int node() {
        return GLPK.glp_ios_curr_node(current);
    }

    /** The number of the current node's parent; 0 at the root. */
    public int parent() {
        return GLPK.glp_ios_up_node(current, node());
    }

    /** The current node's distance from the root. */
    public int depth() {
        return GLPK.glp_ios_node_level(current, node());
    }

    /** The least bound of any open node, the current one included. Takes time in proportion to their number. */
    public double bound() {
        int best = GLPK.glp_ios_best_node(current);
        double bound = best == 0 ? -Double.MAX_VALUE : GLPK.glp_ios_node_bound(current, best);
        return bound == -Double.MAX_VALUE ? Double.NEGATIVE_INFINITY : bound / lp.scaling.objective;
    }

    /**
     * Makes GLPK discard whatever cannot beat a value. GLPK has no such setting, but it believes any whole point that it
     * is offered, so the offer is all zeros with the value in the spare column.
     */
    public void setCutoff(double value) {
        int columns = lp.problem.columns();
        SWIGTYPE_p_double point = lp.session.numbers(columns + 1);
        for (int j = 1; j <= columns; j++) {
            GLPK.doubleArray_setitem(point, j, 0);
        }
        GLPK.doubleArray_setitem(point, columns + 1, value * lp.scaling.objective);
        GLPK.glp_ios_heur_sol(current, point);
    }

    private boolean dispatch(glp_tree tree) {
        int reason = GLPK.glp_ios_reason(tree);
        if (reason == GLPK.GLP_IPREPRO) {
            int node = GLPK.glp_ios_curr_node(tree);
            boolean isNew = node != lastNode;
            lastNode = node;
            return !isNew || visitor.enter(this);
        }
        if (reason == GLPK.GLP_IROWGEN) {
            return visitor.solved(this);
        }
        if (reason == GLPK.GLP_IBRANCH) {
            // Node numbers are reused, but only by nodes that a branching makes.
            lastNode = 0;
            // Below the root, GLPK's cuts cost more time than they save.
            switchCuts(parameters, GLPK.GLP_OFF);
            branch(tree, visitor.branch(this));
        }
        return reason != GLPK.GLP_IBINGO || visitor.closed();
    }

    private void branch(glp_tree tree, int column) {
        if (column >= 0 && GLPK.glp_ios_can_branch(tree, column + 1) != 0) {
            double value = GLPK.glp_get_col_prim(lp.handle, column + 1);
            boolean up = lp.upper(column) - value < SHORT_CLIMB || value - Math.floor(value) >= 0.5;
            GLPK.glp_ios_branch_upon(tree, column + 1, up ? GLPK.GLP_UP_BRNCH : GLPK.GLP_DN_BRNCH);
        }
    }

    /** Throws anything as it is: Kotlin generators may throw checked exceptions. */
    @SuppressWarnings("unchecked")
    public static <T extends Throwable> RuntimeException rethrow(Throwable thrown) throws T {
        throw (T) thrown;
    }

    private final class Listener implements GlpkCallbackListener {
        @Override
        public void callback(glp_tree tree) {
            current = tree;
            try {
                if (failure != null || !dispatch(tree)) {
                    GLPK.glp_ios_terminate(tree);
                }
            } catch (GlpkException error) {
                // The tree is already freed, and any further call would crash.
                failure = error;
            } catch (Throwable thrown) {
                // GLPK ignores an exception and would accept the unchecked point.
                failure = thrown;
                GLPK.glp_ios_terminate(tree);
            }
        }
    }
}
