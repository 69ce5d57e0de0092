package kerf.models.tsp;

import org.jspecify.annotations.Nullable;

/** A symmetric travelling salesman problem: three cities or more, numbered from 0, with whole-number distances. */
public final class TspInstance {
    /** The largest size of a distance. Beyond it, floating point could no longer tell two tours apart. */
    public static final int MAX_DISTANCE = 1_000_000_000;

    /** The largest size of a coordinate, which keeps every distance within {@link #MAX_DISTANCE}. */
    public static final double MAX_COORDINATE = 3e8;

    static final int MIN_CITIES = 3;

    private final String name;
    private final int cities;
    private final @Nullable Points points;
    private final int[][] matrix;

    private record Points(Metric metric, double[] x, double[] y) {}

    private TspInstance(String name, int cities, @Nullable Points points, int[][] matrix) {
        if (cities < MIN_CITIES) {
            throw new IllegalArgumentException("There are " + cities + " cities. A tour needs at least 3.");
        }
        this.name = name;
        this.cities = cities;
        this.points = points;
        this.matrix = matrix;
    }

    /** Cities at points. The arrays are not copied, so leave them alone while it is in use. */
    public static TspInstance ofPoints(String name, Metric metric, double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException(
                    "x has " + x.length + " entries and y has " + y.length + ". Each needs one for every city.");
        }
        for (int city = 0; city < x.length; city++) {
            if (!(Math.abs(x[city]) <= MAX_COORDINATE && Math.abs(y[city]) <= MAX_COORDINATE)) {
                throw new IllegalArgumentException("City " + city + " is at (" + x[city] + ", " + y[city]
                        + "). Coordinates must be from -3e8 to 3e8.");
            }
        }
        return new TspInstance(name, x.length, new Points(metric, x, y), new int[0][]);
    }

    /** Cities with a symmetric table of distances, whose diagonal is ignored. The table is not copied. */
    public static TspInstance ofMatrix(String name, int[][] distance) {
        for (int a = 0; a < distance.length; a++) {
            if (distance[a].length != distance.length) {
                throw new IllegalArgumentException("distance[" + a + "] has " + distance[a].length
                        + " entries. It needs " + distance.length + ".");
            }
            for (int b = 0; b < a; b++) {
                if (distance[a][b] != distance[b][a] || Math.abs((long) distance[a][b]) > MAX_DISTANCE) {
                    throw new IllegalArgumentException("Cities " + a + " and " + b + " are " + distance[a][b] + " and "
                            + distance[b][a] + " apart. The two must be equal, and from -1e9 to 1e9.");
                }
            }
        }
        return new TspInstance(name, distance.length, null, distance);
    }

    /** The problem's name. */
    public String name() {
        return name;
    }

    /** The number of cities. */
    public int cities() {
        return cities;
    }

    /** The distance between two cities; 0 from a city to itself. */
    public int distance(int a, int b) {
        if (a == b) {
            return 0;
        }
        return points == null
                ? matrix[a][b]
                : points.metric.distance(points.x[a], points.y[a], points.x[b], points.y[b]);
    }

    /** The rule that gives the distances, or null if they come from a table. */
    public @Nullable Metric metric() {
        return points == null ? null : points.metric;
    }

    /** A city's x and y, or null if the distances come from a table. */
    public double @Nullable [] position(int city) {
        return points == null ? null : new double[] {points.x[city], points.y[city]};
    }

    /** The same problem with its distances in a table where that is small, since a search reads each many times. */
    TspInstance tabulated() {
        if (points == null || cities > 1500) {
            return this;
        }
        int[][] table = new int[cities][cities];
        for (int a = 0; a < cities; a++) {
            for (int b = 0; b < a; b++) {
                table[a][b] = distance(a, b);
                table[b][a] = table[a][b];
            }
        }
        return new TspInstance(name, cities, null, table);
    }
}
