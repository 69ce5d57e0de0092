package kerf.internal.text

import kerf.Quadruple

/** A key as it stands in a name. A part is quoted if it could be mistaken for two, or would break the line. */
internal fun keyText(key: Any?): String = when (key) {
    is Pair<*, *> -> "${keyText(key.first)},${keyText(key.second)}"
    is Triple<*, *, *> -> "${keyText(key.first)},${keyText(key.second)},${keyText(key.third)}"
    is Quadruple<*, *, *, *> -> key.toList().joinToString(",", transform = ::keyText)
    is String -> if (key.isEmpty() || key.any { it in ",\"" || it.isISOControl() }) quoted(key) else key
    else -> key.toString().let { text -> if (text.any { it.isISOControl() }) quoted(text) else text }
}

private fun quoted(text: String): String = text.asIterable().joinToString("", "\"", "\"") {
    when {
        it == '"' || it == '\\' -> "\\$it"
        it == '\t' -> "\\t"
        it == '\n' -> "\\n"
        it.isISOControl() -> "\\u%04x".format(it.code)
        else -> it.toString()
    }
}
