package kerf.bench.inputs;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Kinds of random warehouse problem, all within the task's ranges. */
public enum WarehouseFamily {
    /** Cornuéjols, Sridharan and Thizy's: sites in a square, and opening costs that grow as the root of the size. */
    PLANE,
    /** Sites in a square, with one size and one opening cost. */
    ALIKE,
    /** Every number uniform over its range. */
    UNIFORM,
    /** Uniform, with many zeros. */
    ZEROS,
    /** Every number uniform over its range on a logarithmic scale. */
    WIDE;

    private record Numbers(double[] capacity, double[] opening, double[] demand, double[][] use) {}

    /** As many customers as warehouses, and a total capacity of about {@code ratio} times the total demand. */
    public Input input(int size, String ratio) {
        return new Input(
                name().toLowerCase(Locale.ROOT) + "-" + ratio,
                random -> text(draw(size, Double.parseDouble(ratio), random)));
    }

    private Numbers draw(int n, double ratio, SplittableRandom random) {
        return switch (this) {
            case PLANE, ALIKE -> inSquare(n, ratio, random);
            case UNIFORM -> unrelated(n, ratio, () -> random.nextDouble(1e4), () -> random.nextDouble(1e5));
            case ZEROS -> withZeros(UNIFORM.draw(n, ratio, random), random);
            case WIDE ->
                unrelated(
                        n,
                        ratio,
                        () -> StrictMath.pow(10, random.nextDouble(-5, 4)),
                        () -> StrictMath.pow(10, random.nextDouble(-5, 5)));
        };
    }

    private Numbers inSquare(int n, double ratio, SplittableRandom random) {
        double[] demand = several(n, () -> random.nextDouble(5, 35));
        double[] size = several(n, () -> this == ALIKE ? 1 : random.nextDouble(10, 160));
        double[] opening = Arrays.stream(size)
                .map(s -> this == ALIKE ? 300 : random.nextDouble(90) + random.nextDouble(100, 110) * Math.sqrt(s))
                .toArray();
        // The warehouses come first, then the customers.
        double[] x = several(2 * n, random::nextDouble);
        double[] y = several(2 * n, random::nextDouble);
        double[][] use = new double[n][n];
        for (int w = 0; w < n; w++) {
            for (int c = 0; c < n; c++) {
                use[w][c] = 10 * demand[c] * StrictMath.hypot(x[w] - x[n + c], y[w] - y[n + c]);
            }
        }
        double scale = ratio * total(demand) / total(size);
        return new Numbers(Arrays.stream(size).map(s -> s * scale).toArray(), opening, demand, use);
    }

    private static Numbers unrelated(int n, double ratio, DoubleSupplier amount, DoubleSupplier cost) {
        double[] capacity = several(n, amount);
        double[] wanted = several(n, amount);
        double scale = Math.min(1, total(capacity) / total(wanted) / ratio);
        double[] demand =
                Arrays.stream(wanted).map(d -> Math.max(1e-5, d * scale)).toArray();
        double[][] use = new double[n][];
        Arrays.setAll(use, w -> several(n, cost));
        return new Numbers(capacity, several(n, cost), demand, use);
    }

    private static Numbers withZeros(Numbers numbers, SplittableRandom random) {
        erase(numbers.capacity, 0.2, random);
        erase(numbers.demand, 0.2, random);
        erase(numbers.opening, 0.03, random);
        for (double[] row : numbers.use) {
            erase(row, 0.002, random);
        }
        return numbers;
    }

    private static void erase(double[] values, double chance, SplittableRandom random) {
        Arrays.setAll(values, i -> random.nextDouble() < chance ? 0 : values[i]);
    }

    private static double[] several(int count, DoubleSupplier next) {
        return DoubleStream.generate(next).limit(count).toArray();
    }

    private static double total(double[] values) {
        return Arrays.stream(values).sum();
    }

    private static String text(Numbers numbers) {
        StringBuilder text = new StringBuilder(numbers.capacity.length + " " + numbers.demand.length + "\n");
        for (int w = 0; w < numbers.capacity.length; w++) {
            text.append(line(numbers.capacity[w], numbers.opening[w]));
        }
        text.append(line(numbers.demand));
        Arrays.stream(numbers.use).map(WarehouseFamily::line).forEach(text::append);
        return text.toString();
    }

    private static String line(double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> String.format(Locale.ROOT, "%.5f", value))
                .collect(Collectors.joining(" ", "", "\n"));
    }
}
