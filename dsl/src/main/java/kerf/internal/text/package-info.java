/** Writes numbers, keys, algebra and reasons as the user would, for printouts and messages. */
package kerf.internal.text;
