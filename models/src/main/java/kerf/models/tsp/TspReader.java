package kerf.models.tsp;

import java.util.HashSet;
import java.util.Set;
import kerf.format.DecimalMark;
import kerf.format.InputException;
import kerf.format.Text;
import kerf.format.Tokens;
import org.jspecify.annotations.Nullable;

/** Reads a symmetric TSPLIB file. Every fault is an {@link InputException} that gives its place. */
public final class TspReader {
    private static final int MAX_CITIES = 100_000;
    private static final String WEIGHT_TYPES = "an EDGE_WEIGHT_TYPE of EUC_2D, CEIL_2D, GEO, ATT or EXPLICIT";
    private static final String LAYOUTS = "an EDGE_WEIGHT_FORMAT such as FULL_MATRIX, UPPER_ROW or LOWER_DIAG_ROW";

    private final Tokens tokens;
    private final Set<String> seen = new HashSet<>();
    private String name = "unnamed";
    private int cities;
    private @Nullable Metric metric;
    private @Nullable MatrixLayout layout;
    private double @Nullable [][] coordinates;
    private int @Nullable [][] table;

    private TspReader(Text text) {
        tokens = new Tokens(text.withoutComments("COMMENT"));
    }

    /** Reads a problem whose distances are EUC_2D, CEIL_2D, GEO, ATT, or EXPLICIT in any layout. */
    public static TspInstance read(Text text) {
        TspReader reader = new TspReader(text);
        while (reader.tokens.hasNext() && !reader.seen.contains("EOF")) {
            reader.readPart();
        }
        return reader.instance();
    }

    private void readPart() {
        String keyword = HeaderLine.keyword(tokens.peek());
        if (seen.contains(keyword) && !keyword.equals("COMMENT")) {
            throw tokens.errorAtNext("only one " + keyword, "Remove one of them.");
        }
        switch (keyword) {
            case "NAME" -> name = new HeaderLine(tokens).value();
            case "TYPE" -> readType(new HeaderLine(tokens));
            case "DIMENSION" -> readDimension(new HeaderLine(tokens));
            case "EDGE_WEIGHT_TYPE" -> readWeightType(new HeaderLine(tokens));
            case "EDGE_WEIGHT_FORMAT" -> readLayout(new HeaderLine(tokens));
            case "COMMENT", "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE" -> tokens.nextLine(keyword);
            case "NODE_COORD_SECTION" -> coordinates = readCoordinates();
            case "DISPLAY_DATA_SECTION" -> readCoordinates();
            case "EDGE_WEIGHT_SECTION" -> table = readTable();
            case "EOF" -> readEnd();
            default -> {
                skipTitleLine(keyword);
                return;
            }
        }
        seen.add(keyword);
    }

    private void skipTitleLine(String word) {
        if (word.endsWith("_SECTION") || word.equals("CAPACITY") || word.equals("EDGE_DATA_FORMAT")) {
            throw tokens.errorAtNext(
                    "a part of a plain symmetric TSP", "Kerf does not solve problems with " + word + ".");
        } else if (!seen.isEmpty() || tokens.hasNumber()) {
            throw tokens.errorAtNext("a TSPLIB keyword, such as DIMENSION or NODE_COORD_SECTION", "");
        }
        tokens.nextLine("a title");
    }

    private static void readType(HeaderLine line) {
        if (!line.word().equals("TSP")) {
            throw line.error("TYPE : TSP", "Kerf solves only the symmetric travelling salesman problem.");
        }
    }

    private void readDimension(HeaderLine line) {
        double count = DecimalMark.POINT.parse(line.word());
        if (!(count >= TspInstance.MIN_CITIES && count <= MAX_CITIES) || count != Math.rint(count)) {
            throw line.error("a DIMENSION from " + TspInstance.MIN_CITIES + " to " + MAX_CITIES, "");
        }
        cities = (int) count;
    }

    private void readWeightType(HeaderLine line) {
        metric = line.word().equals("EXPLICIT") ? null : line.choice(Metric.values(), WEIGHT_TYPES, "");
    }

    private void readLayout(HeaderLine line) {
        layout = line.word().equals("FUNCTION") ? null : line.choice(MatrixLayout.values(), LAYOUTS, "");
    }

    private void readEnd() {
        tokens.next("EOF");
        if (tokens.hasNext()) {
            throw tokens.errorAtNext("nothing after EOF", "Put each problem in a file of its own.");
        }
    }

    private void beginSection() {
        if (cities == 0) {
            throw tokens.errorAtNext("a DIMENSION line before the data", "Add the number of cities.");
        }
        tokens.next("a section");
        if (tokens.peek().equals(":")) {
            tokens.next("a colon");
        }
    }

    private int[][] readTable() {
        if (layout == null) {
            throw tokens.errorAtNext(LAYOUTS + " before the distances", "");
        }
        MatrixLayout order = layout;
        beginSection();
        return order.read(tokens, cities);
    }

    private double[][] readCoordinates() {
        beginSection();
        double[][] axes = new double[2][cities];
        boolean[] isListed = new boolean[cities];
        for (int count = 0; count < cities; count++) {
            if (!tokens.hasNumber()) {
                throw tokens.errorAtNext("another city", "DIMENSION is " + cities + ", and " + count + " are listed.");
            }
            int city = tokens.nextInt("a city's number", 1, cities) - 1;
            if (isListed[city]) {
                throw tokens.error("a new city's number", "Each city has one line: its number, x and y.");
            }
            isListed[city] = true;
            axes[0][city] = readCoordinate();
            axes[1][city] = readCoordinate();
        }
        if (tokens.hasNumber()) {
            throw tokens.errorAtNext("the end of the coordinates", "DIMENSION is " + cities + ", and more are listed.");
        }
        return axes;
    }

    private double readCoordinate() {
        double value = tokens.nextDouble("a coordinate");
        if (Math.abs(value) > TspInstance.MAX_COORDINATE) {
            throw tokens.error("a coordinate from -3e8 to 3e8", "Scale the coordinates down.");
        }
        return value;
    }

    private TspInstance instance() {
        if (!seen.contains("EDGE_WEIGHT_TYPE")) {
            throw tokens.errorAtNext(WEIGHT_TYPES, "A TSPLIB file needs that line.");
        } else if (metric == null && table != null) {
            return TspInstance.ofMatrix(name, table);
        } else if (metric == null) {
            throw tokens.errorAtNext("an EDGE_WEIGHT_SECTION", "The EDGE_WEIGHT_TYPE is EXPLICIT.");
        } else if (coordinates == null || table != null) {
            throw tokens.errorAtNext(
                    "a NODE_COORD_SECTION and no EDGE_WEIGHT_SECTION",
                    "The EDGE_WEIGHT_TYPE is " + metric + "; a table of distances needs EXPLICIT.");
        }
        return TspInstance.ofPoints(name, metric, coordinates[0], coordinates[1]);
    }
}
