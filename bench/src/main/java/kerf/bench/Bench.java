package kerf.bench;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import kerf.bench.soak.Soak;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind bench/run. */
@Command(
        name = "bench/run",
        sortOptions = false,
        description = "Runs Kerf and its peers as whole processes, one at a time, and prints Markdown tables. "
                + "The exit status is 1 if a run fails or the answers disagree.")
public final class Bench implements Callable<Integer> {
    private enum Suite {
        WAREHOUSE,
        MATCHING,
        QUEENS,
        SCALING,
        SOAK
    }

    @Parameters(
            paramLabel = "SUITE",
            description = "warehouse, matching, queens, scaling or soak. Default: all but soak.")
    private List<Suite> suites = List.of(Suite.WAREHOUSE, Suite.MATCHING, Suite.QUEENS, Suite.SCALING);

    @Option(names = "--only", paramLabel = "REGEX", description = "Only the inputs whose names contain a match.")
    private Pattern only = Pattern.compile("");

    @Option(
            names = "--peers",
            split = ",",
            paramLabel = "PEER",
            description = "highs, scip, cbc, glpk, blossom-v or or-tools. Default: all.")
    private List<Peer> peers = List.of(Peer.values());

    @Option(
            names = "--cutoff",
            paramLabel = "SECONDS",
            showDefaultValue = Visibility.ALWAYS,
            description = "The time for one process.")
    private double cutoff = 40;

    @Option(names = "--seed", showDefaultValue = Visibility.ALWAYS, description = "The seed of the inputs.")
    private long seed = 1;

    @Option(
            names = "--board",
            paramLabel = "N",
            showDefaultValue = Visibility.ALWAYS,
            description = "The size of the N-queens board.")
    private int board = 1000;

    @Option(names = "--count", showDefaultValue = Visibility.ALWAYS, description = "The soak's inputs of each task.")
    private int count = 10_000;

    @Option(names = "--threads", showDefaultValue = Visibility.ALWAYS, description = "The soak's threads.")
    private int threads = 4;

    @Option(names = "--help", usageHelp = true, description = "Shows this help.")
    boolean help;

    private Bench() {}

    /** Runs the suites that the arguments name. */
    public static void main(String[] args) {
        System.exit(new CommandLine(new Bench())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Processes processes = new Processes(cutoff);
        Race race = new Race(processes, only, peers, seed);
        Building building = new Building(processes, peers, board);
        boolean passed = true;
        for (Suite suite : suites) {
            passed &= switch (suite) {
                case WAREHOUSE -> race.run(Contest.WAREHOUSE);
                case MATCHING -> race.run(Contest.SMALL_MATCHING, Contest.LARGE_MATCHING);
                case QUEENS -> building.compare();
                case SCALING -> building.scale();
                case SOAK -> Soak.run(count, threads, seed);
            };
        }
        return passed ? 0 : 1;
    }
}
