/** A problem as arrays, its tolerances and its verifier. It depends on nothing. */
package kerf.engine.problem;
