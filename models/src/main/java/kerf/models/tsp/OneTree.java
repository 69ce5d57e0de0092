package kerf.models.tsp;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A least 1-tree: a spanning tree of the cities but 0, and two edges at city 0. A tour is a 1-tree, and a price on each
 * city's degree adds the same to every tour, so any prices give a lower bound (Held and Karp).
 */
final class OneTree {
    private final TspInstance instance;
    private final double[] price;
    private final int[] parent;
    private final double[] costToParent;
    // The cities in the order they joined, so that a parent comes before its children.
    private final int[] joined;
    private final int[] excessDegree;
    private double dearerAtZero;
    private double value;
    private double magnitude;

    private OneTree(TspInstance instance, double[] price) {
        this.instance = instance;
        this.price = price;
        parent = new int[price.length];
        costToParent = new double[price.length];
        joined = new int[price.length];
        excessDegree = new int[price.length];
    }

    /** The least 1-tree under the prices, or null if stopped first. */
    static @Nullable OneTree of(TspInstance instance, double[] price, BooleanSupplier isStopping) {
        OneTree tree = new OneTree(instance, price);
        if (!tree.span(isStopping)) {
            return null;
        }
        tree.attachZero();
        for (double each : price) {
            tree.value -= 2 * each;
        }
        return tree;
    }

    /** No tour is shorter than this. It allows for rounding errors. */
    double bound() {
        return value - 1e-10 * magnitude;
    }

    double price(int city) {
        return price[city];
    }

    int excessDegree(int city) {
        return excessDegree[city];
    }

    /** How much the bound rises if the edge from the city to each other one must be used. */
    void reducedCosts(int city, double[] into) {
        if (city != 0) {
            dearestOnPaths(city, into);
        }
        for (int other = 0; other < into.length; other++) {
            double displaced = city == 0 || other == 0 ? dearerAtZero : into[other];
            into[other] = other == city ? 0 : Math.max(0, cost(city, other) - displaced);
        }
    }

    private void dearestOnPaths(int city, double[] into) {
        Arrays.fill(into, Double.NaN);
        into[city] = Double.NEGATIVE_INFINITY;
        for (int v = city; v != joined[1]; v = parent[v]) {
            into[parent[v]] = Math.max(into[v], costToParent[v]);
        }
        for (int i = 2; i < joined.length; i++) {
            int v = joined[i];
            if (Double.isNaN(into[v])) {
                into[v] = Math.max(into[parent[v]], costToParent[v]);
            }
        }
    }

    /** Prim's algorithm. The cities that have not joined wait in the rest of {@link #joined}. */
    private boolean span(BooleanSupplier isStopping) {
        Arrays.setAll(joined, city -> city);
        Arrays.fill(costToParent, Double.POSITIVE_INFINITY);
        Arrays.fill(excessDegree, -2);
        for (int i = 2; i < joined.length; i++) {
            if (i % 128 == 2 && isStopping.getAsBoolean()) {
                return false;
            }
            int nearest = nearestWaiting(i);
            int city = joined[nearest];
            joined[nearest] = joined[i];
            joined[i] = city;
            add(city, parent[city]);
        }
        return true;
    }

    private int nearestWaiting(int from) {
        int last = joined[from - 1];
        int nearest = from;
        double least = Double.POSITIVE_INFINITY;
        for (int j = from; j < joined.length; j++) {
            int city = joined[j];
            double cost = cost(last, city);
            if (cost < costToParent[city]) {
                costToParent[city] = cost;
                parent[city] = last;
            }
            if (costToParent[city] < least) {
                least = costToParent[city];
                nearest = j;
            }
        }
        return nearest;
    }

    private void attachZero() {
        int first = cheapestAtZero(0);
        int second = cheapestAtZero(first);
        dearerAtZero = cost(0, second);
        add(0, first);
        add(0, second);
    }

    private int cheapestAtZero(int except) {
        int best = except == 1 ? 2 : 1;
        for (int city = 1; city < price.length; city++) {
            best = city != except && cost(0, city) < cost(0, best) ? city : best;
        }
        return best;
    }

    private void add(int a, int b) {
        excessDegree[a]++;
        excessDegree[b]++;
        value += cost(a, b);
        magnitude += Math.abs(instance.distance(a, b)) + Math.abs(price[a]) + Math.abs(price[b]);
    }

    private double cost(int a, int b) {
        return instance.distance(a, b) + (price[a] + price[b]);
    }
}
