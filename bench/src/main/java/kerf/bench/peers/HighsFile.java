package kerf.bench.peers;

import com.google.ortools.Loader;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** Solves an MPS file on HiGHS alone, through OR-Tools, and prints its figures under the names that Kerf uses. */
public final class HighsFile {
    private HighsFile() {}

    /** Takes the file, the gap and the seconds. */
    public static void main(String[] args) throws IOException {
        Loader.loadNativeLibraries();
        ModelBuilder model = new ModelBuilder();
        if (!model.importFromMpsString(Files.readString(Path.of(args[0])))) {
            throw new IllegalArgumentException("OR-Tools cannot read " + args[0]);
        }
        ModelSolver solver = new ModelSolver("highs");
        // Through OR-Tools, HiGHS gives no solution if its own time limit ends it.
        solver.setSolverSpecificParameters("mip_rel_gap=" + args[1]);
        solver.setTimeLimit(Duration.ofMillis(Math.round(1000 * Double.parseDouble(args[2]))));
        SolveStatus status = solver.solve(model);
        String objective = solver.hasSolution() ? "" + solver.getObjectiveValue() : "null";
        String stop = status == SolveStatus.OPTIMAL ? "gap" : "time limit";
        System.out.println("{\"objective\": " + objective + ", \"stop\": \"" + stop + "\"}");
    }
}
