package kerf.engine.heuristics;

import kerf.engine.ledger.Part;
import kerf.engine.ledger.Work;

/** One way to look for solutions. {@link Schedule} lists them all. */
public interface Heuristic extends Part {
    /** Whether it can do anything now. */
    boolean applies(Scene scene);

    /** Looks for a better solution, and ends soon after the count of {@link Work} has reached {@code workLimit}. */
    void run(Scene scene, long workLimit);
}
