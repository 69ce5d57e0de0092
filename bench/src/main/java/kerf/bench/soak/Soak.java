package kerf.bench.soak;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import kerf.bench.Table;

/** Takes small random inputs from text to printed answer on several threads, and holds each to brute force. */
public final class Soak {
    private static final int STAGES = 10;

    private Soak() {}

    /** Solves {@code count} inputs of each task, and returns whether all were right. Faults go to standard error. */
    public static boolean run(int count, int threads, long seed) throws IOException, InterruptedException {
        Table.begin(
                "Soak on " + threads + " threads",
                List.of("Inputs of each task", "Infeasible", "Wrong", "Live heap", "Resident memory"));
        SplittableRandom random = new SplittableRandom(seed);
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        int done = 0;
        int infeasible = 0;
        int wrong = 0;
        try {
            for (int stage = 1; stage <= STAGES; stage++) {
                List<Callable<Boolean>> cases = new ArrayList<>();
                for (; done < (long) count * stage / STAGES; done++) {
                    cases.add(new MatchingCase(random));
                    cases.add(new WarehouseCase(random));
                }
                for (Future<Boolean> isFeasible : pool.invokeAll(cases)) {
                    try {
                        infeasible += isFeasible.get() ? 0 : 1;
                    } catch (ExecutionException fault) {
                        wrong++;
                        System.err.println(fault.getMessage());
                    }
                }
                cases.clear();
                Table.row(List.of("" + done, "" + infeasible, "" + wrong, liveHeap(), residentMemory()));
            }
        } finally {
            pool.shutdownNow();
        }
        Table.end("Seed " + seed + ". The methods of each task take turns at random.");
        return wrong == 0;
    }

    private static String liveHeap() {
        System.gc();
        return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / (1 << 20) + " MB";
    }

    private static String residentMemory() throws IOException {
        String status = Files.readString(Path.of("/proc/self/status"));
        return Long.parseLong(status.replaceAll("(?s).*VmRSS:\\s*(\\d+) kB.*", "$1")) / 1024 + " MB";
    }
}
