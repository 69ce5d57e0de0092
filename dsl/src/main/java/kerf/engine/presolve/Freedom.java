package kerf.engine.presolve;

/** How far presolve may go. Each allows what those before it do. */
public enum Freedom {
    /** Fixed columns are taken out. */
    NONE,
    /** What keeps every solution and stands any scaling. */
    CAUTIOUS,
    /** What keeps every solution and every free column, and so is safe for rows not yet seen. */
    EVERY_SOLUTION,
    /** What keeps an optimum. */
    ONE_OPTIMUM
}
