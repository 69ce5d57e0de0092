/** Of any [span] days in a row, at most [most] are worked. */
fun Model.atMost(most: Int, span: Int, works: VariableFamily<Int>) =
    constraints(works.keys.windowed(span)) { days -> sum(days) { works[it] } le most }
