import example.Scenarios;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;

/** For scripts/check-spark: solves the scenarios in one process, and then cancels a solve that would take an hour. */
final class SparkInOneProcess {
    public static void main(String[] args) throws InterruptedException {
        SparkSession spark = SparkSession.builder().master("local[2]").getOrCreate();
        Dataset<Row> scenarios = Scenarios.read(spark, args[0]);
        Scenarios.write(Scenarios.solveAll(scenarios), args[1]);

        List<Row> endless = List.of(RowFactory.create("endless", 60, 52, 0.0, 3900.0, 3600.0));
        CompletableFuture<?> job = CompletableFuture.runAsync(() -> Scenarios.solveAll(
                        spark.createDataFrame(endless, scenarios.schema()))
                .collectAsList());
        await("the solve to reach HiGHS", 120, () -> isIn("kerf.engine.highs.IntegerSearch"));
        // The task has one core, so HiGHS has taken GLPK's place and does not run beside it.
        await("the solve to keep to one core", 0, () -> !isIn("kerf.engine.Race"));
        spark.sparkContext().cancelAllJobs();
        await("the solve to stop", 10, () -> !isIn("kerf.engine.Solver") && job.isCompletedExceptionally());
        await("HiGHS to end", 10, () -> ProcessHandle.current().children().findAny().isEmpty());
        spark.stop();
        System.out.println("stopped");
    }

    private static boolean isIn(String className) {
        // No thread is ever in a class that has been renamed.
        if (Scenarios.class.getResource("/" + className.replace('.', '/') + ".class") == null) {
            throw new IllegalStateException("Kerf has no class " + className + ".");
        }
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .anyMatch(frame -> frame.getClassName().equals(className));
    }

    private static void await(String what, int seconds, BooleanSupplier condition) throws InterruptedException {
        for (int tenths = 0; !condition.getAsBoolean(); tenths++) {
            if (tenths >= 10 * seconds) {
                System.err.println("Waited in vain for " + what + ".");
                System.exit(1);
            }
            Thread.sleep(100);
        }
    }
}
