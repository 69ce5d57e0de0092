/** The text layer: reads text as people really save it, and replaces a file whole or not at all. */
package kerf.format;
