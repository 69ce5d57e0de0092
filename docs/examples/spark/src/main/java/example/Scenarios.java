package example;

import java.time.Duration;
import kerf.Cancellation;
import kerf.KerfException;
import kerf.Model;
import kerf.Solution;
import kerf.SolveOptions;
import kerf.SolverException;
import kerf.Stop;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Solves one model for each row of a table of scenarios, and writes a table with one row for each. */
public final class Scenarios {
    private static final String SCENARIO =
            "id STRING, products INT, weeks INT, growth DOUBLE, hours DOUBLE, seconds DOUBLE";
    private static final String RESULT = "id STRING, status STRING, stop STRING, cost DOUBLE, gap DOUBLE, error STRING";
    private static final int MOST_TASKS = 2000;

    private Scenarios() {}

    /** The arguments are the CSV file of scenarios, and a new folder for the results. */
    public static void main(String[] args) {
        if (args.length != 2) {
            System.err.println("Give the CSV file of scenarios, and a new folder for the results.");
            System.exit(2);
        }
        SparkSession spark = SparkSession.builder().appName("scenarios").getOrCreate();
        try {
            write(solveAll(read(spark, args[0])), args[1]);
        } finally {
            spark.stop();
        }
    }

    /** Reads scenarios. A wrong header fails the job, and a cell that is no number fails its own row. */
    public static Dataset<Row> read(SparkSession spark, String file) {
        return spark.read()
                .schema(SCENARIO)
                .option("header", true)
                .option("enforceSchema", false)
                .csv(file);
    }

    /** Writes results. */
    public static void write(Dataset<Row> results, String folder) {
        results.write().option("header", true).option("escape", "\"").csv(folder);
    }

    /** Solve times differ widely, so tasks are small: then no core waits, and a lost executor loses little. */
    public static Dataset<Row> solveAll(Dataset<Row> scenarios) {
        int tasks = (int) Math.max(1, Math.min(scenarios.count(), MOST_TASKS));
        MapFunction<Row, Row> solve = Scenarios::solve;
        return scenarios.repartition(tasks).map(solve, Encoders.row(StructType.fromDDL(RESULT)));
    }

    /** Runs on an executor. The model is built here, so only rows are ever serialised. */
    private static Row solve(Row scenario) {
        String id = scenario.getAs("id");
        if (scenario.anyNull()) {
            return failed(id, "A cell is empty, or is not a number of its column's kind.");
        }
        try {
            Model model = Planning.plan(
                    scenario.getAs("products"),
                    scenario.getAs("weeks"),
                    scenario.getAs("growth"),
                    scenario.getAs("hours"));
            return result(id, model.solve(options(scenario.getAs("seconds"))));
        } catch (SolverException ofTheMachine) {
            // Spark tries the task again, perhaps elsewhere.
            throw ofTheMachine;
        } catch (KerfException ofTheScenario) {
            return failed(id, ofTheScenario.getMessage());
        }
    }

    private static SolveOptions options(double seconds) {
        TaskContext task = TaskContext.get();
        Cancellation cancellation = new Cancellation();
        return new SolveOptions()
                .withTimeLimit(Duration.ofMillis(Math.round(seconds * 1000)))
                .withThreads(task.cpus())
                .withCancellation(cancellation)
                // Spark only marks a cancelled task, unless it is told to interrupt its thread too.
                .withProgress(progress -> {
                    if (task.isInterrupted()) {
                        cancellation.cancel();
                    }
                });
    }

    private static Row result(String id, Solution solution) {
        if (solution.getStop() == Stop.INTERRUPTED) {
            throw new TaskKilledException("the solve was cancelled");
        }
        Double cost = solution.hasValues() ? Math.round(solution.getObjective() * 100) / 100.0 : null;
        Double gap = solution.hasValues() ? solution.getGap() : null;
        return RowFactory.create(id, solution.getStatus().name(), solution.getStop().name(), cost, gap, null);
    }

    private static Row failed(String id, String error) {
        return RowFactory.create(id, "ERROR", null, null, null, error);
    }
}
