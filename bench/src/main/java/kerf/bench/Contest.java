package kerf.bench;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kerf.bench.inputs.Cities;
import kerf.bench.inputs.Input;
import kerf.bench.inputs.MatchingFamily;
import kerf.bench.inputs.WarehouseFamily;

/**
 * Inputs of one task, and who solves them.
 *
 * @param task the command of Kerf
 * @param gap the relative gap that each solver must prove
 * @param deadline the seconds that the task allows
 * @param methods the values of Kerf's --method that are worth comparing at this size
 */
record Contest(
        String title,
        String task,
        double gap,
        double deadline,
        List<Peer> peers,
        List<String> methods,
        List<Input> inputs) {
    static final Contest WAREHOUSE = new Contest(
            "Warehouses, 150 x 150, proved to a gap of 1e-3",
            "warehouse",
            1e-3,
            5,
            List.of(Peer.HIGHS, Peer.SCIP, Peer.CBC, Peer.GLPK),
            List.of("direct", "benders"),
            Stream.of(
                            warehouses(WarehouseFamily.UNIFORM, "1.2", "3", "10", "30"),
                            warehouses(WarehouseFamily.WIDE, "3"),
                            warehouses(WarehouseFamily.ZEROS, "5"),
                            warehouses(WarehouseFamily.PLANE, "1.5", "2", "3", "5", "10"),
                            warehouses(WarehouseFamily.ALIKE, "10"))
                    .flatMap(inputs -> inputs)
                    .toList());

    static final Contest ALIKE_WAREHOUSES = hardWarehouses(
            150,
            5,
            warehouses(WarehouseFamily.ALIKE, "2", "3", "5", "10", "20")
                    .flatMap(input -> Stream.of(input, secondDraw(input))));

    static final Contest LARGE_WAREHOUSES = hardWarehouses(
            1000,
            30,
            Stream.of("3", "5", "10")
                    .map(ratio -> WarehouseFamily.PLANE.input(1000, ratio))
                    .map(input -> new Input("large-" + input.name(), input.text())));

    static final Contest SMALL_MATCHING = matchings(500, "degree", "components", "exact", "laminar");
    static final Contest LARGE_MATCHING = matchings(5000, "components", "exact", "laminar");

    static final Contest TOURS = new Contest(
            "Shortest tours through random points in a square",
            "tsp",
            0,
            Double.POSITIVE_INFINITY,
            List.of(),
            List.of(),
            IntStream.of(100, 200, 300).mapToObj(Cities::inSquare).toList());

    private static Stream<Input> warehouses(WarehouseFamily family, String... ratios) {
        return Stream.of(ratios).map(ratio -> family.input(150, ratio));
    }

    private static Input secondDraw(Input input) {
        return new Input(input.name() + "b", random -> input.text().apply(random.split()));
    }

    /** No peer comes near a proof of these, so the question is only whether Kerf has one in time. */
    private static Contest hardWarehouses(int size, double deadline, Stream<Input> inputs) {
        return new Contest(
                "Hard warehouses, " + size + " x " + size + ", proved to a gap of 1e-3",
                "warehouse",
                1e-3,
                deadline,
                List.of(),
                List.of("auto"),
                inputs.toList());
    }

    private static Contest matchings(int vertices, String... methods) {
        return new Contest(
                "Matching, " + vertices + " vertices and up to " + 2 * vertices + " edges",
                "matching",
                0,
                12,
                List.of(Peer.BLOSSOM_V),
                List.of(methods),
                Stream.of(MatchingFamily.values())
                        .map(family -> family.input(vertices))
                        .toList());
    }
}
