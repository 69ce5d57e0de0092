/** Tables in, and solutions out, as CSV. */
package kerf.data;
