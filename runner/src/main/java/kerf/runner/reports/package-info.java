/** What a result looks like: answers, summaries, tables, progress and JSON. */
package kerf.runner.reports;
