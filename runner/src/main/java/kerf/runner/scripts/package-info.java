/** Compiles, caches and runs Kotlin scripts, and points their faults at the user's own lines. */
package kerf.runner.scripts;
