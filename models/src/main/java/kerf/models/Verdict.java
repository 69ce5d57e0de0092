package kerf.models;

import org.jspecify.annotations.Nullable;

/**
 * Whether an answer keeps its task's rules. It does not say whether the answer is optimal.
 *
 * @param cost the cost of a valid answer, worked out from the input; NaN for an invalid one
 * @param violation the first rule that is broken, with its place in the answer; null for a valid one
 */
public record Verdict(double cost, @Nullable String violation) {
    /** Whether no rule is broken. */
    public boolean isValid() {
        return violation == null;
    }
}
