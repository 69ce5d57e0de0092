/** The language: variables, constraints, generators and objectives, and what a solve gives back. */
package kerf;
