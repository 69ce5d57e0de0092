package kerf.bench.soak;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kerf.SolveOptions;
import kerf.format.Text;
import kerf.models.Result;
import kerf.models.warehouse.WarehouseChecker;
import kerf.models.warehouse.WarehouseInstance;
import kerf.models.warehouse.WarehouseMethod;
import kerf.models.warehouse.WarehousePlan;
import kerf.models.warehouse.WarehouseReader;
import kerf.models.warehouse.WarehouseWriter;
import kerf.models.warehouse.Warehouses;

/** Up to eight warehouses and ten customers, with small whole amounts and many zeros and ties. */
final class WarehouseCase extends Case {
    private final int[] capacity;
    private final int[] opening;
    private final int[] demand;
    private final int[][] use;
    private final WarehouseMethod method;

    WarehouseCase(SplittableRandom random) {
        int dearest = random.nextBoolean() ? 4 : 1000;
        method = oneOf(WarehouseMethod.values(), random);
        capacity = random.ints(random.nextInt(1, 9), 0, 13).toArray();
        opening = random.ints(capacity.length, 0, dearest).toArray();
        demand = random.ints(random.nextInt(1, 11), 0, 6).toArray();
        use = new int[capacity.length][];
        Arrays.setAll(use, w -> random.ints(demand.length, 0, dearest).toArray());
    }

    @Override
    String text() {
        StringBuilder text = new StringBuilder(line(capacity.length, demand.length));
        for (int w = 0; w < capacity.length; w++) {
            text.append(line(capacity[w], opening[w]));
        }
        text.append(line(demand));
        Arrays.stream(use).map(WarehouseCase::line).forEach(text::append);
        return text.toString();
    }

    @Override
    double bruteForce() {
        return IntStream.range(1, 1 << capacity.length)
                .mapToObj(set -> IntStream.range(0, capacity.length)
                        .filter(w -> (set >> w & 1) == 1)
                        .toArray())
                .mapToDouble(this::costWith)
                .min()
                .orElseThrow();
    }

    @Override
    Outcome solve(Text input) {
        WarehouseInstance instance = WarehouseReader.read(input).instance();
        Result<WarehousePlan> result = Warehouses.solve(instance, method, new SolveOptions());
        WarehousePlan plan = result.answer();
        return new Outcome(
                result,
                plan == null
                        ? null
                        : WarehouseChecker.check(instance, Text.of(WarehouseWriter.write(instance, plan), "answer")));
    }

    /** Sends the demand one unit at a time, each by the cheapest way. */
    private double costWith(int[] open) {
        double cost = Arrays.stream(open).map(w -> opening[w]).sum();
        int[][] sent = new int[capacity.length][demand.length];
        for (int c = 0; c < demand.length; c++) {
            int customer = c;
            if (demand[c] == 0) {
                cost += Arrays.stream(open).map(w -> use[w][customer]).min().orElseThrow();
            }
            for (int unit = 0; unit < demand[c] && cost != INFEASIBLE; unit++) {
                cost += sendUnit(c, open, sent);
            }
        }
        return cost;
    }

    /** Bellman and Ford's search: a full warehouse can make room by passing one of its units to another. */
    private double sendUnit(int customer, int[] open, int[][] sent) {
        double[] reach = new double[capacity.length];
        int[] arriving = new int[capacity.length];
        int[] from = new int[capacity.length];
        for (int w : open) {
            reach[w] = unitCost(w, customer);
            arriving[w] = customer;
            from[w] = -1;
        }
        for (int pass = 0; pass < open.length * open.length; pass++) {
            int v = open[pass % open.length];
            for (int c = 0; c < demand.length; c++) {
                for (int w : open) {
                    if (sent[v][c] > 0 && reach[v] - unitCost(v, c) + unitCost(w, c) < reach[w] - 1e-9) {
                        reach[w] = reach[v] - unitCost(v, c) + unitCost(w, c);
                        arriving[w] = c;
                        from[w] = v;
                    }
                }
            }
        }
        int end = -1;
        for (int w : open) {
            end = Arrays.stream(sent[w]).sum() < capacity[w] && (end < 0 || reach[w] < reach[end]) ? w : end;
        }
        for (int w = end; w >= 0; w = from[w]) {
            sent[w][arriving[w]]++;
            if (from[w] >= 0) {
                sent[from[w]][arriving[w]]--;
            }
        }
        return end < 0 ? INFEASIBLE : reach[end];
    }

    private double unitCost(int warehouse, int customer) {
        return (double) use[warehouse][customer] / demand[customer];
    }

    private static String line(int... values) {
        return Arrays.stream(values).mapToObj(Integer::toString).collect(Collectors.joining(" ", "", "\n"));
    }
}
