package kerf.engine.benders.blocks;

import kerf.engine.glpk.BlockLp;
import kerf.engine.glpk.Simplex;

/** Solves one LP again and again within changing bounds. */
interface BlockSolver {
    /** Solves within bounds on the rows and then the columns, which do not cross. */
    Simplex.Result solve(double[] lower, double[] upper);

    /** The rows' duals after an optimum, or a Farkas ray after none. One is positive where it prices a lower bound. */
    double[] multipliers();

    /** The last optimum. */
    double[] values();

    /** The simplex iterations made so far. */
    int iterations();

    /** GLPK's dual simplex method, from the last basis. */
    record OnGlpk(BlockLp lp) implements BlockSolver {
        @Override
        public Simplex.Result solve(double[] lower, double[] upper) {
            return lp.solve(lower, upper);
        }

        @Override
        public double[] multipliers() {
            return lp.multipliers();
        }

        @Override
        public double[] values() {
            return lp.values();
        }

        @Override
        public int iterations() {
            return lp.iterations();
        }
    }
}
