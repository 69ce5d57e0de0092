/**
 * Reads a user's code for the slips that compile into another model than was meant, and explains common compile errors.
 * Scripts and notebooks use it by themselves. Only {@link kerf.lint.Lint}, as a program, is for users to call.
 */
package kerf.lint;
