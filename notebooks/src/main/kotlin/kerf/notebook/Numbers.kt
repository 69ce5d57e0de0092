package kerf.notebook

import java.math.BigDecimal
import java.math.MathContext
import java.util.Locale
import kotlin.math.abs
import kotlin.math.ceil
import kotlin.math.log10

private const val DIGITS = 6
private const val ROUGH_DIGITS = 3
private const val PERCENT = 100
private val plainSizes = 1e-5..1e15

/** A number rounded for the eye, the same in every locale. Rounding never touches the digits before the point. */
internal fun number(value: Double, digits: Int = DIGITS): String = when {
    value.isNaN() -> "NaN"
    value.isInfinite() -> if (value > 0) "∞" else "-∞"
    value == 0.0 -> "0"
    abs(value) in plainSizes -> rounded(value, maxOf(digits, ceil(log10(abs(value))).toInt())).toPlainString()
    else -> rounded(value, digits).toString().replace("E+", "e").replace('E', 'e')
}

private fun rounded(value: Double, digits: Int) = BigDecimal(value, MathContext(digits)).stripTrailingZeros()

internal fun roughly(value: Double): String = number(value, ROUGH_DIGITS)

internal fun secondsText(seconds: Double): String = "${number(seconds, 2)} s"

internal val Enum<*>.words: String get() = name.lowercase().replace('_', ' ')

/** Algebra as Kerf prints it, with the signs of mathematics. */
internal fun withSigns(algebra: String): String = algebra.replace(" <= ", " ≤ ").replace(" >= ", " ≥ ")

internal fun percent(fraction: Double): String =
    if (fraction.isFinite()) "${roughly(PERCENT * fraction)}%" else "unknown"

internal fun grouped(count: Number): String = "%,d".format(Locale.ROOT, count.toLong())

/** A count and its noun, as in "1 node" and "1,200 nodes". */
internal fun counted(count: Number, noun: String): String =
    "${grouped(count)} $noun${if (count.toLong() == 1L) "" else "s"}"

/** Any value as one line of visible characters, cut short if it is long. */
internal fun label(value: Any?, most: Int = LONGEST_LABEL): String {
    val letters = value.toString().codePoints().limit(most + 1L)
        .map { if (Character.isWhitespace(it)) ' '.code else it }
        .map { if (isShowable(it)) it else REPLACEMENT }.toArray()
    return if (letters.size > most) String(letters, 0, most - 1) + "…" else String(letters, 0, letters.size)
}

private const val LONGEST_LABEL = 60
private const val REPLACEMENT = 0xFFFD
private val notCharacters = 0xFFFE..0xFFFF

private fun isShowable(letter: Int) = letter !in notCharacters &&
    !Character.isISOControl(letter) &&
    Character.getType(letter) != Character.SURROGATE.toInt()
