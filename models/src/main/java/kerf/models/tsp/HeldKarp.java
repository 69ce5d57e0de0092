package kerf.models.tsp;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Raises the 1-tree bound by subgradient steps. It needs no LP, so it can weigh all pairs of cities at once. */
final class HeldKarp {
    private static final int MAX_STEPS = 1000;
    private static final int PATIENCE = 15;
    private static final double LEAST_STEP = 0.01;
    private static final double MOMENTUM = 0.5;

    private HeldKarp() {}

    /** The best 1-tree found, aiming at the length of a known tour; null if stopped before the first. */
    static @Nullable OneTree ascend(TspInstance instance, long target, BooleanSupplier isStopping) {
        double[] direction = new double[instance.cities()];
        OneTree best = null;
        OneTree tree = OneTree.of(instance, new double[direction.length], isStopping);
        double step = 1;
        int stalled = 0;
        for (int steps = 0; tree != null && steps < MAX_STEPS && step >= LEAST_STEP; steps++) {
            if (best == null || tree.bound() > best.bound()) {
                best = tree;
                stalled = 0;
            } else if (++stalled == PATIENCE) {
                step /= 2;
                stalled = 0;
            }
            double norm = 0;
            for (int city = 0; city < direction.length; city++) {
                direction[city] = tree.excessDegree(city) + MOMENTUM * direction[city];
                norm += tree.excessDegree(city) * tree.excessDegree(city);
            }
            if (norm == 0 || best.bound() > target - 1) {
                break;
            }
            double[] price = new double[direction.length];
            for (int city = 0; city < price.length; city++) {
                price[city] = tree.price(city) + step * (target - tree.bound()) / norm * direction[city];
            }
            tree = OneTree.of(instance, price, isStopping);
        }
        return best;
    }
}
