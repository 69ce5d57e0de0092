package kerf.bench;

import java.util.List;
import java.util.stream.Stream;
import kerf.bench.inputs.Input;
import kerf.bench.inputs.MatchingFamily;
import kerf.bench.inputs.WarehouseFamily;

/**
 * Inputs of one task, and who solves them.
 *
 * @param task the command of Kerf
 * @param gap the relative gap that each solver must prove
 */
record Contest(String title, String task, double gap, List<Peer> peers, List<Input> inputs) {
    static final Contest WAREHOUSE = new Contest(
            "Warehouses, 150 x 150, proved to a gap of 1e-3",
            "warehouse",
            1e-3,
            List.of(Peer.HIGHS, Peer.SCIP, Peer.CBC, Peer.GLPK),
            Stream.of(
                            warehouses(WarehouseFamily.PLANE, "1.5", "2", "3", "5", "10"),
                            warehouses(WarehouseFamily.UNIFORM, "1.2", "3", "10", "30"),
                            warehouses(WarehouseFamily.WIDE, "3"),
                            warehouses(WarehouseFamily.ZEROS, "5"),
                            warehouses(WarehouseFamily.ALIKE, "3", "10"))
                    .flatMap(inputs -> inputs)
                    .toList());

    static final Contest SMALL_MATCHING = matchings(500);
    static final Contest LARGE_MATCHING = matchings(5000);

    private static Stream<Input> warehouses(WarehouseFamily family, String... ratios) {
        return Stream.of(ratios).map(ratio -> family.input(150, ratio));
    }

    private static Contest matchings(int vertices) {
        return new Contest(
                "Matching, " + vertices + " vertices and " + 2 * vertices + " edges",
                "matching",
                0,
                List.of(Peer.BLOSSOM_V),
                Stream.of(MatchingFamily.values())
                        .map(family -> family.input(vertices))
                        .toList());
    }
}
