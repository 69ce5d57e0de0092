package kerf.bench.inputs;

/** Travelling salesman problems in TSPLIB's format. */
public final class Cities {
    private static final int SIDE = 10_000;

    private Cities() {}

    /** Cities at uniformly random points of a square. */
    public static Input inSquare(int cities) {
        return new Input("square-" + cities, random -> {
            StringBuilder text = new StringBuilder("NAME: square\nTYPE: TSP\nDIMENSION: " + cities
                    + "\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n");
            for (int city = 1; city <= cities; city++) {
                text.append(city + " " + random.nextInt(SIDE) + " " + random.nextInt(SIDE) + "\n");
            }
            return text.append("EOF\n").toString();
        });
    }
}
