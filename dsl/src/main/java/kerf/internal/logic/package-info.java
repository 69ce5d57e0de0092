/** Turns logic such as implications and maxima into helper columns and rows, and keeps their big Ms true. */
package kerf.internal.logic;
