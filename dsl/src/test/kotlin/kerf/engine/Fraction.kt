package kerf.engine

import java.math.BigDecimal
import java.math.BigInteger
import java.math.MathContext

/** An exact rational number, whose denominator is positive. */
class Fraction private constructor(private val top: BigInteger, private val bottom: BigInteger) : Comparable<Fraction> {
    val sign: Int get() = top.signum()

    operator fun plus(other: Fraction) = of(top * other.bottom + other.top * bottom, bottom * other.bottom)

    operator fun minus(other: Fraction) = of(top * other.bottom - other.top * bottom, bottom * other.bottom)

    operator fun times(other: Fraction) = of(top * other.top, bottom * other.bottom)

    operator fun div(other: Fraction) = of(top * other.bottom, bottom * other.top)

    override fun compareTo(other: Fraction): Int = (top * other.bottom).compareTo(other.top * bottom)

    fun toDouble(): Double = BigDecimal(top).divide(BigDecimal(bottom), MathContext.DECIMAL128).toDouble()

    companion object {
        val ZERO = of(0.0)

        fun of(value: Double): Fraction = with(BigDecimal(value)) { of(unscaledValue(), BigInteger.TEN.pow(scale())) }

        private fun of(top: BigInteger, bottom: BigInteger): Fraction {
            val divisor = top.gcd(bottom) * bottom.signum().toBigInteger()
            return Fraction(top / divisor, bottom / divisor)
        }
    }
}
