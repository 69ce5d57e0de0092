/** The process around a command: its streams, files, signals and exit status. It knows no other part of the runner. */
package kerf.runner.process;
