/**
 * Tables in and out. A {@code Grid} of cells comes from CSV, a workbook or a program; a {@code Sheet} finds its header;
 * a {@link kerf.data.Table} gives the cells by name and with types, and writes them again.
 */
package kerf.data;
