/** The flags, and the two parsers that turn a command line into checked values. */
package kerf.runner.arguments;
