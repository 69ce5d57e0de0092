/** Reads text as people really save it, and reads and writes LP and MPS files. */
package kerf.format;
