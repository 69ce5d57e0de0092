package kerf.models.warehouse;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Costs sets of warehouses, and keeps the best. */
final class Appraiser {
    private static final int MEMORY = 200_000;

    final Network network;
    final BooleanSupplier isStopping;

    private final Transport transport;
    private final Set<Long> seen = new HashSet<>();
    private Layout best;
    /** The last layout whose flow was solved from zero prices. */
    private Layout exact;

    /** Begins with a first layout, which is exact. */
    Appraiser(Network network, Layout first, BooleanSupplier isStopping) {
        this.network = network;
        this.isStopping = isStopping;
        this.transport = new Transport(network, isStopping);
        this.best = first;
        this.exact = first;
    }

    Layout best() {
        return best;
    }

    void offer(Layout layout) {
        best = layout.cost() < best.cost() ? layout : best;
    }

    /** The layout of a set that suffices, with prices that are exact however small; null if told to stop. */
    @Nullable
    Layout exact(boolean[] open, BooleanSupplier mustStop) {
        if (!Arrays.equals(open, exact.open())) {
            Shipment shipment = new Transport(network, mustStop).solve(open);
            if (shipment == null) {
                return null;
            }
            exact = Layout.of(network, open, shipment);
            offer(exact);
        }
        return exact;
    }

    /** Whether a set is asked about for the first time, as far as memory goes. */
    boolean isNew(boolean[] open) {
        long hash = 0;
        for (int w = 0; w < open.length; w++) {
            hash = open[w] ? Long.rotateLeft(hash + w + 1, 29) * 0x9E3779B97F4A7C15L : hash;
        }
        if (seen.size() > MEMORY) {
            seen.clear();
        }
        return seen.add(hash);
    }

    /** The layout of a set if it costs less than {@code limit}. The prices and the like flow only speed that up. */
    @Nullable
    Layout appraise(boolean[] open, double[] price, @Nullable Shipment like, double limit) {
        if (!network.suffices(open)) {
            return null;
        }
        Shipment shipment = transport.solve(Transport.levels(open), price, like, limit - network.openCost(open));
        if (shipment == null) {
            return null;
        }
        Layout layout = Layout.of(network, open, shipment);
        offer(layout);
        return layout.cost() < limit ? layout : null;
    }
}
