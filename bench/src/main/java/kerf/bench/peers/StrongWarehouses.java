package kerf.bench.peers;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.io.IOException;
import java.util.Arrays;

/** Solves a warehouse file through OR-Tools: no share exceeds its warehouse's binary, and capacity covers demand. */
public final class StrongWarehouses {
    private StrongWarehouses() {}

    /** Takes the file, the gap, and HIGHS, SCIP or CBC. */
    public static void main(String[] args) throws IOException {
        Loader.loadNativeLibraries();
        MPSolver solver = MPSolver.createSolver(args[2]);
        formulate(solver, Sites.read(args[0]));
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, Double.parseDouble(args[1]));
        if (args[2].equals("HIGHS")) {
            // The common parameter does not reach HiGHS.
            solver.setSolverSpecificParametersAsString("mip_rel_gap=" + args[1]);
        }
        MPSolver.ResultStatus status = solver.solve(parameters);
        if (status != MPSolver.ResultStatus.OPTIMAL) {
            throw new IllegalStateException(args[2] + " ended with " + status);
        }
        Numbers.printObjective(solver.objective().value());
    }

    private static void formulate(MPSolver solver, Sites sites) {
        double none = Double.POSITIVE_INFINITY;
        MPConstraint cover = solver.makeConstraint(Arrays.stream(sites.demand()).sum(), none);
        MPConstraint[] served = new MPConstraint[sites.demand().length];
        Arrays.setAll(served, c -> solver.makeConstraint(1, 1));
        for (int w = 0; w < sites.capacity().length; w++) {
            MPVariable open = solver.makeBoolVar("");
            solver.objective().setCoefficient(open, sites.opening()[w]);
            cover.setCoefficient(open, sites.capacity()[w]);
            MPConstraint load = solver.makeConstraint(-none, 0);
            load.setCoefficient(open, -sites.capacity()[w]);
            for (int c = 0; c < served.length; c++) {
                MPVariable share = solver.makeNumVar(0, 1, "");
                solver.objective().setCoefficient(share, sites.use()[w][c]);
                served[c].setCoefficient(share, 1);
                load.setCoefficient(share, sites.demand()[c]);
                MPConstraint link = solver.makeConstraint(-none, 0);
                link.setCoefficient(share, 1);
                link.setCoefficient(open, -1);
            }
        }
    }
}
