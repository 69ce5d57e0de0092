/** One class for each word after {@code kerf}, and the single runs and batches that they share. */
package kerf.runner.commands;
