/** The {@code kerf} command: its entry point, and the rehearsal that records which classes it loads at start-up. */
package kerf.runner;
