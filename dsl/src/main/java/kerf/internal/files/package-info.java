/** Carries models to and from the readers and writers of LP and MPS, which know nothing of the language. */
package kerf.internal.files;
