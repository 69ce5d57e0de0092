package kerf.engine.benders;

/** Why the compact problem is searched in place of its decomposition. */
public enum Retreat {
    NO_BLOCKS("every variable belongs to the master"),
    PLAINLY_INFEASIBLE("one variable or constraint is infeasible by itself"),
    SWITCHES("the model has conditions that only branching can enforce"),
    RELAXED_GENERATORS("generators see a relaxation only as a whole"),
    UNBOUNDED_BLOCK("a block is unbounded"),
    UNBOUNDED_MASTER("no cuts bound the master"),
    ROW_ON_BLOCK("a generator gave a constraint on a block's variables"),
    NUMERICAL("the cuts were not accurate enough"),
    STALLED("the gap stopped closing");

    private final String words;

    Retreat(String words) {
        this.words = words;
    }

    /** The reason, as a clause. */
    public String words() {
        return words;
    }
}
