package kerf.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kerf.bench.soak.Soak;
import org.jspecify.annotations.Nullable;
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
    private enum Section {
        MATCHING,
        QUEENS,
        SCALING,
        SUPPLY,
        TSP,
        WAREHOUSE,
        WAREHOUSE_HARD,
        WAREHOUSE_METHODS,
        MATCHING_METHODS,
        EVERYDAY,
        TWO_STAGE,
        RESOLVE,
        SOAK,
        PARTS,
        FILES;

        /** The name on the command line. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    @Parameters(paramLabel = "SECTION", description = "Any of ${COMPLETION-CANDIDATES}. Default: those before soak.")
    private List<Section> sections = List.copyOf(EnumSet.range(Section.MATCHING, Section.RESOLVE));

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

    @Option(names = "--patient", description = "Give each peer the whole cut-off, even when another has finished.")
    private boolean isPatient;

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

    @Option(
            names = "--folder",
            description = "The LP and MPS files for the section files, and for parts in place of its own.")
    private @Nullable Path folder;

    @Option(names = "--help", usageHelp = true, description = "Shows this help.")
    boolean help;

    private Bench() {}

    /** Runs the sections that the arguments name. */
    public static void main(String[] args) {
        System.exit(new CommandLine(new Bench())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Selection selection = new Selection(only, peers, seed);
        Race race = new Race(selection, cutoff, isPatient);
        Methods methods = new Methods(selection, cutoff);
        Building building = new Building(peers, board, cutoff);
        System.out.println(conditions() + "\n");
        boolean passed = true;
        for (Section section : sections) {
            passed &= switch (section) {
                case MATCHING -> race.run(Contest.SMALL_MATCHING, Contest.LARGE_MATCHING);
                case QUEENS -> building.compare();
                case SCALING -> building.scale();
                case SUPPLY -> building.supply(seed);
                case TSP -> race.run(Contest.TOURS);
                case WAREHOUSE -> race.run(Contest.WAREHOUSE);
                case WAREHOUSE_HARD -> methods.compare(Contest.ALIKE_WAREHOUSES, Contest.LARGE_WAREHOUSES);
                case WAREHOUSE_METHODS -> methods.compare(Contest.WAREHOUSE);
                case MATCHING_METHODS -> methods.compare(Contest.SMALL_MATCHING, Contest.LARGE_MATCHING);
                case EVERYDAY -> new Everyday(selection).compare();
                case TWO_STAGE -> TwoStage.compare(selection);
                case RESOLVE -> TwoStage.resolve(cutoff);
                case PARTS ->
                    Parts.weigh(folder == null ? new Everyday(selection).inputs() : ModelRace.modelFiles(folder, only));
                case SOAK -> Soak.run(count, threads, seed);
                case FILES -> new ModelRace(only, cutoff).run(folder);
            };
        }
        return passed ? 0 : 1;
    }

    private static String conditions() throws IOException {
        Matcher name = Pattern.compile("model name\\s*: (.*)").matcher(Files.readString(Path.of("/proc/cpuinfo")));
        return (name.find() ? name.group(1) : System.getProperty("os.arch")) + ", "
                + Runtime.getRuntime().availableProcessors() + " cores, Java " + System.getProperty("java.version")
                + ". Solving times are wall times of whole processes, the median of five when under a second, and"
                + " memory is the peak resident size.";
    }
}
