/** Blanks and decimal numbers, on which every reader agrees. Not part of the public API. */
package kerf.format.lexical;
