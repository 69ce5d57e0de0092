package kerf.lint;

/**
 * Code that runs, but does not give the model that it seems to.
 *
 * @param line counted from 1
 * @param message the fault, and then the fix
 */
public record Slip(int line, String message) {}
