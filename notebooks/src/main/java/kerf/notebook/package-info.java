/** Shows models, solutions and progress in the Kotlin Jupyter kernel. */
package kerf.notebook;
