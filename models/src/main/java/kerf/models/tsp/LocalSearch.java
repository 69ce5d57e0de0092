package kerf.models.tsp;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/** Chained Lin-Kernighan: kicks the tour with a double bridge, repairs it, and keeps the result unless it is longer. */
final class LocalSearch {
    private static final int MAX_SEGMENT = 100;

    private final TspInstance instance;
    private final BooleanSupplier isStopping;
    private final SplittableRandom random = new SplittableRandom(1);

    LocalSearch(TspInstance instance, BooleanSupplier isStopping) {
        this.instance = instance;
        this.isStopping = isStopping;
    }

    /** Goes to the nearest unvisited city each time. If stopped, it takes the rest as they come. */
    Tour nearestNeighbourTour() {
        int[] order = new int[instance.cities()];
        for (int city = 0; city < order.length; city++) {
            order[city] = city;
        }
        for (int i = 1; i < order.length && !isStopping.getAsBoolean(); i++) {
            int nearest = i;
            int least = Integer.MAX_VALUE;
            for (int j = i; j < order.length; j++) {
                int distance = instance.distance(order[i - 1], order[j]);
                if (distance < least) {
                    least = distance;
                    nearest = j;
                }
            }
            int city = order[nearest];
            order[nearest] = order[i];
            order[i] = city;
        }
        return Tour.through(instance, order);
    }

    /** A tour no longer than the start, by moves that join cities to their neighbours. */
    Tour improve(Tour start, int[][] neighbours, int kicks) {
        Cycle cycle = new Cycle(start.cities());
        LinKernighan moves = new LinKernighan(instance, neighbours, cycle);
        for (int city : start.cities()) {
            moves.wake(city);
        }
        descend(moves);
        for (int kick = 0; kick < kicks && instance.cities() > 3 && !isStopping.getAsBoolean(); kick++) {
            cycle.commit();
            if (doubleBridge(cycle, moves) > descend(moves)) {
                cycle.undoTo(0);
            }
        }
        return Tour.through(instance, cycle.order());
    }

    private long descend(LinKernighan moves) {
        long gain = 0;
        for (int steps = 1; moves.hasWork() && (steps % 64 != 0 || !isStopping.getAsBoolean()); steps++) {
            gain += moves.step();
        }
        return gain;
    }

    /** Puts three adjacent segments in the opposite order, each facing as before, and returns the length added. */
    private long doubleBridge(Cycle cycle, LinKernighan moves) {
        int longest = 1 + random.nextInt(Math.min(MAX_SEGMENT, (instance.cities() - 1) / 3));
        int[] joints = new int[4];
        joints[0] = 1 + random.nextInt(instance.cities());
        for (int i = 1; i < joints.length; i++) {
            joints[i] = joints[i - 1] + 1 + random.nextInt(longest);
        }
        long added = 0;
        for (int joint : joints) {
            added -= instance.distance(cycle.at(joint - 1), cycle.at(joint));
            moves.wake(cycle.at(joint - 1));
            moves.wake(cycle.at(joint));
        }
        for (int i = 1; i < joints.length; i++) {
            cycle.reverse(joints[i - 1], joints[i] - joints[i - 1]);
        }
        cycle.reverse(joints[0], joints[3] - joints[0]);
        for (int joint : joints) {
            int mirrored = joints[0] + joints[3] - joint;
            added += instance.distance(cycle.at(mirrored - 1), cycle.at(mirrored));
        }
        return added;
    }
}
