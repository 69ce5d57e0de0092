package kerf.data

/** The columns into which some keys split. [reserved] names are those of the families, which no key's column takes. */
internal class KeyColumns(keys: Collection<Any?>, private val reserved: List<String>) {
    private val parts = keys.map(Parts::of)
    private val first = parts.firstOrNull().orEmpty()

    init {
        require(parts.all { it.size == first.size }) {
            "The keys of ${reserved.joinToString()} differ in their parts. Write each family alone."
        }
    }

    val indices: IntRange = first.indices

    /** The columns that the keys do not name, as those of a string or a number. */
    val unnamed: List<Int> = indices.filter { first[it].name.isEmpty() }

    /** Whether a column comes from a table's row and is not its first, so that it may be a price, and change. */
    fun describes(column: Int): Boolean = first[column].describes

    fun values(column: Int): List<Any?> = parts.map { it[column].value }

    fun row(key: Int): List<Any?> = parts[key].map { it.value }

    /** The headers. [given] names all the columns, or else those that have no name. */
    fun names(given: List<String> = emptyList()): List<String> {
        val own = first.mapIndexed { column, part ->
            part.name.ifEmpty { if (first.size == 1) "key" else "key${column + 1}" }
        }
        val wanted = when {
            parts.isEmpty() -> given.ifEmpty { listOf("key") }

            given.isEmpty() -> own

            given.size == first.size -> given

            else -> own.mapIndexed { column, name -> given.getOrNull(unnamed.indexOf(column)) ?: name }.also {
                require(given.size == unnamed.size) {
                    "The keys have the columns $own, but keyNames has ${given.size}. " +
                        "Name them all, or just those that are called key."
                }
            }
        }
        val taken = reserved.mapTo(HashSet(), Cells::fold)
        return wanted.map { Parts.unused(it, taken) }
    }
}
