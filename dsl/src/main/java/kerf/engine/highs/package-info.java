/**
 * HiGHS as a searcher. It runs in a process of its own, because it can overrun a time limit by many seconds, cannot always
 * be interrupted, and prints to standard output. Nothing that it says counts before it has been checked.
 */
package kerf.engine.highs;
