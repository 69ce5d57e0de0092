/** Reads fixed and free MPS, and writes free MPS. Not part of the public API. */
package kerf.format.mps;
