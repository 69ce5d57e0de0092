package kerf.engine;

import org.jspecify.annotations.Nullable;

/**
 * Who did what.
 *
 * @param finder who found the best solution; null if there is none, or if it is a start
 * @param prover whose verdict or bound ended the search, if anyone's did
 */
public record Credit(@Nullable Choice finder, @Nullable Choice prover) {}
