package kerf.engine.search;

import java.util.Comparator;
import java.util.TreeSet;

/** The open nodes. */
final class Frontier {
    /** Beyond this many bytes of bases, a node starts from whichever basis is in the LP. */
    private static final long MOST_BYTES = 200_000_000;

    /** Among equals the oldest comes first, so that no endless path can starve the others. */
    private static final class ByKey implements Comparator<Branch> {
        private final Strategy.Order order;

        ByKey(Strategy.Order order) {
            this.order = order;
        }

        @Override
        public int compare(Branch a, Branch b) {
            if (order == Strategy.Order.DEPTH_FIRST) {
                return Long.compare(b.number, a.number);
            }
            int byKey = order == Strategy.Order.BEST_BOUND
                    ? Double.compare(a.bound, b.bound)
                    : Double.compare(a.estimate, b.estimate);
            return byKey != 0 ? byKey : Long.compare(a.number, b.number);
        }
    }

    private final TreeSet<Branch> byBound = new TreeSet<>(new ByKey(Strategy.Order.BEST_BOUND));
    private final TreeSet<Branch> byEstimate = new TreeSet<>(new ByKey(Strategy.Order.BEST_ESTIMATE));
    private final TreeSet<Branch> byAge = new TreeSet<>(new ByKey(Strategy.Order.DEPTH_FIRST));
    private long added;
    private long bytes;

    void add(Branch node) {
        node.number = added++;
        node.start = bytes > MOST_BYTES ? null : node.start;
        bytes += size(node);
        byBound.add(node);
        byEstimate.add(node);
        byAge.add(node);
    }

    private static long size(Branch node) {
        return node.start == null ? 0 : node.start.packed().length + 4L * node.start.tight().length;
    }

    boolean isEmpty() {
        return byBound.isEmpty();
    }

    /** The least bound of any node; infinite if there is none. */
    double bound() {
        return isEmpty() ? Double.POSITIVE_INFINITY : byBound.first().bound;
    }

    /** The first node in some order. There must be one. */
    Branch first(Strategy.Order order) {
        return (order == Strategy.Order.BEST_BOUND ? byBound : order == Strategy.Order.DEPTH_FIRST ? byAge : byEstimate)
                .first();
    }

    Branch take(Branch node) {
        bytes -= size(node);
        byBound.remove(node);
        byEstimate.remove(node);
        byAge.remove(node);
        return node;
    }

    void prune(double cutoff) {
        while (!isEmpty() && byBound.last().bound >= cutoff) {
            take(byBound.last());
        }
    }
}
