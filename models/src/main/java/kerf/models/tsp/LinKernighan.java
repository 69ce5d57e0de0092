package kerf.models.tsp;

/** Lin and Kernighan's move: a chain of 2-opt exchanges, kept up to its best point. It includes the Or-opt moves. */
final class LinKernighan {
    private static final int[] BREADTH = {5, 3, 2};
    private static final int MAX_DEPTH = 25;

    private final TspInstance instance;
    private final int[][] neighbours;
    private final Cycle cycle;
    private final int[] queue;
    private final boolean[] isQueued;
    private int queueStart;
    private int queued;

    // At each depth the chain joins the loose end to a city, and cuts that city from the next loose end.
    private final int[] looseEnd = new int[MAX_DEPTH + 1];
    private final int[] joined = new int[MAX_DEPTH];
    private long bestGain;
    private int bestMark;
    private int bestDepth;

    LinKernighan(TspInstance instance, int[][] neighbours, Cycle cycle) {
        this.instance = instance;
        this.neighbours = neighbours;
        this.cycle = cycle;
        queue = new int[instance.cities()];
        isQueued = new boolean[instance.cities()];
    }

    /** Asks for moves from a city to be tried. */
    void wake(int city) {
        if (!isQueued[city]) {
            isQueued[city] = true;
            queue[(queueStart + queued++) % queue.length] = city;
        }
    }

    boolean hasWork() {
        return queued > 0;
    }

    /** Tries the moves from one waiting city, and returns the length saved. */
    long step() {
        int city = queue[queueStart];
        queueStart = (queueStart + 1) % queue.length;
        queued--;
        isQueued[city] = false;
        long gain = improve(city, cycle.next(city));
        return gain > 0 ? gain : improve(city, cycle.previous(city));
    }

    private long improve(int anchor, int loose) {
        bestGain = 0;
        looseEnd[0] = loose;
        extend(anchor, 0, instance.distance(anchor, loose));
        if (bestGain > 0) {
            cycle.undoTo(bestMark);
            wake(anchor);
            wake(loose);
            for (int depth = 0; depth <= bestDepth; depth++) {
                wake(joined[depth]);
                wake(looseEnd[depth + 1]);
            }
        }
        return bestGain;
    }

    /** {@code gain} is the length saved so far, without the edge that closes the tour from the loose end. */
    private void extend(int anchor, int depth, long gain) {
        int loose = looseEnd[depth];
        boolean forward = cycle.next(anchor) == loose;
        int tried = 0;
        for (int tries = depth < BREADTH.length ? BREADTH[depth] : 1; tries > 0; tries--) {
            int choice = bestChoice(anchor, depth, gain, tried);
            if (choice < 0) {
                return;
            }
            tried |= 1 << choice;
            int city = neighbours[loose][choice];
            int cut = forward ? cycle.previous(city) : cycle.next(city);
            long newGain = gain - instance.distance(loose, city) + instance.distance(city, cut);
            int mark = cycle.mark();
            cycle.flip(forward ? loose : cut, forward ? cut : loose);
            joined[depth] = city;
            looseEnd[depth + 1] = cut;
            if (newGain - instance.distance(cut, anchor) > bestGain) {
                bestGain = newGain - instance.distance(cut, anchor);
                bestMark = cycle.mark();
                bestDepth = depth;
            }
            if (depth + 1 < MAX_DEPTH) {
                extend(anchor, depth + 1, newGain);
            }
            if (bestGain > 0) {
                return;
            }
            cycle.undoTo(mark);
        }
    }

    /** The untried neighbour of the loose end whose exchange saves the most, or -1. */
    private int bestChoice(int anchor, int depth, long gain, int tried) {
        int loose = looseEnd[depth];
        boolean forward = cycle.next(anchor) == loose;
        int best = -1;
        long bestSaving = Long.MIN_VALUE;
        for (int i = 0; i < neighbours[loose].length; i++) {
            int city = neighbours[loose][i];
            int cut = forward ? cycle.previous(city) : cycle.next(city);
            long added = instance.distance(loose, city);
            if (gain - added > bestGain && (tried >> i & 1) == 0 && city != anchor && cut != loose) {
                long saving = instance.distance(city, cut) - added;
                if (saving > bestSaving && !wasJoined(city, cut, depth)) {
                    bestSaving = saving;
                    best = i;
                }
            }
        }
        return best;
    }

    private boolean wasJoined(int a, int b, int depth) {
        for (int i = 0; i < depth; i++) {
            if ((looseEnd[i] == a && joined[i] == b) || (looseEnd[i] == b && joined[i] == a)) {
                return true;
            }
        }
        return false;
    }
}
