package kerf.bench.inputs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** Kinds of random graph with a perfect matching, about two edges for each vertex, and weights from 1 to 1000. */
public enum MatchingFamily {
    /** Random edges and weights. */
    SPARSE,
    /** Cheap triangles among dear random edges. */
    TRIANGLES,
    /** The same with only two weights, so that very many matchings tie. */
    TIES,
    /** Triangles of triangles, dearer at each level. */
    NESTED,
    /** Near neighbours among points in a square. */
    NEIGHBOURS;

    private record Edge(int a, int b, int weight) {}

    /** A graph on an even number of vertices. */
    public Input input(int vertices) {
        return new Input(name().toLowerCase(Locale.ROOT) + "-" + vertices, random -> {
            List<Edge> edges = shuffled(draw(vertices, random), random);
            StringBuilder text = new StringBuilder(vertices + " " + edges.size() + "\n");
            edges.forEach(edge -> text.append(edge.a + " " + edge.b + " " + edge.weight + "\n"));
            return text.toString();
        });
    }

    private List<Edge> draw(int n, SplittableRandom random) {
        return switch (this) {
            case SPARSE -> completed(List.of(), n, () -> random.nextInt(1, 1001), random);
            case TRIANGLES ->
                completed(
                        triangles(n, 1, () -> random.nextInt(1, 21), random),
                        n,
                        () -> random.nextInt(900, 1001),
                        random);
            case TIES -> completed(triangles(n, 1, () -> 1, random), n, () -> 1000, random);
            case NESTED -> nested(n, random);
            case NEIGHBOURS -> neighbours(n, random);
        };
    }

    /** Joins blocks of {@code span} consecutive vertices in threes, each edge at random members of its two blocks. */
    private static List<Edge> triangles(int n, int span, IntSupplier weight, SplittableRandom random) {
        List<Edge> edges = new ArrayList<>();
        for (int block = 0; block < n / (3 * span) * 3; block++) {
            int next = block % 3 == 2 ? block - 2 : block + 1;
            edges.add(new Edge(
                    block * span + random.nextInt(span), next * span + random.nextInt(span), weight.getAsInt()));
        }
        return edges;
    }

    private static List<Edge> nested(int n, SplittableRandom random) {
        List<Edge> edges = perfectMatching(n, () -> random.nextInt(990, 1001), random);
        double levels = Math.ceil(Math.log(n) / Math.log(3));
        for (int span = 1, level = 1; 3 * span <= n; span *= 3, level++) {
            int least = (int) (900 * level * level / (levels * levels));
            edges.addAll(triangles(n, span, () -> least + random.nextInt(11), random));
        }
        return edges;
    }

    /** Adds a perfect matching, and then random edges up to the full number. */
    private static List<Edge> completed(List<Edge> first, int n, IntSupplier weight, SplittableRandom random) {
        List<Edge> edges = perfectMatching(n, weight, random);
        edges.addAll(first);
        while (edges.size() < 2 * n) {
            int a = random.nextInt(n);
            edges.add(new Edge(a, (a + random.nextInt(1, n)) % n, weight.getAsInt()));
        }
        return edges;
    }

    private static List<Edge> perfectMatching(int n, IntSupplier weight, SplittableRandom random) {
        List<Integer> order = shuffled(IntStream.range(0, n).boxed().toList(), random);
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < n; i += 2) {
            edges.add(new Edge(order.get(i), order.get(i + 1), weight.getAsInt()));
        }
        return edges;
    }

    /** Pairs the points along a path that sweeps up and down, then adds each one's nearest, second nearest and so on. */
    private static List<Edge> neighbours(int n, SplittableRandom random) {
        double[] x = random.doubles(n).toArray();
        double[] y = random.doubles(n).toArray();
        int lanes = (int) Math.sqrt(n / 2.0);
        Comparator<Integer> sweep = Comparator.<Integer>comparingInt(v -> (int) (x[v] * lanes))
                .thenComparingDouble(v -> (int) (x[v] * lanes) % 2 == 0 ? y[v] : -y[v]);
        List<Integer> path = IntStream.range(0, n).boxed().sorted(sweep).toList();
        Set<Edge> edges = new LinkedHashSet<>();
        for (int i = 0; i < n; i += 2) {
            edges.add(between(path.get(i), path.get(i + 1), x, y));
        }
        double[] reach = new double[n];
        for (int v = 0; edges.size() < 2 * n; v = (v + 1) % n) {
            int nearest = v;
            double least = Double.POSITIVE_INFINITY;
            for (int w = 0; w < n; w++) {
                double distance = distance(v, w, x, y);
                if (distance > reach[v] && distance < least) {
                    nearest = w;
                    least = distance;
                }
            }
            reach[v] = least;
            edges.add(between(v, nearest, x, y));
        }
        return List.copyOf(edges);
    }

    private static Edge between(int a, int b, double[] x, double[] y) {
        int weight = (int) (200 * Math.sqrt(x.length) * distance(a, b, x, y));
        return new Edge(Math.min(a, b), Math.max(a, b), Math.max(1, Math.min(1000, weight)));
    }

    private static double distance(int a, int b, double[] x, double[] y) {
        return Math.sqrt((x[a] - x[b]) * (x[a] - x[b]) + (y[a] - y[b]) * (y[a] - y[b]));
    }

    private static <T> List<T> shuffled(List<T> items, SplittableRandom random) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, new Random(random.nextLong()));
        return copy;
    }
}
