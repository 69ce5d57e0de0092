package kerf.engine.benders;

import org.jspecify.annotations.Nullable;

/**
 * How a problem was decomposed. The counts are zero if it could not be.
 *
 * @param costColumns how many columns of the master stand for the blocks' costs
 * @param passes at how many points the blocks were solved
 * @param retreat why the compact problem was searched after all, if it was
 */
public record Split(
        int masterColumns,
        int blocks,
        int costColumns,
        long passes,
        long optimalityCuts,
        long feasibilityCuts,
        @Nullable Retreat retreat) {
    static Split refused(Retreat reason) {
        return new Split(0, 0, 0, 0, 0, 0, reason);
    }
}
