/** What LP and MPS share: a model as a file holds it, and the form of it that every solver reads. Not part of the public API. */
package kerf.format.programme;
