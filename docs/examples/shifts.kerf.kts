@file:Import("rules.kts")

model("shifts") {
    val works by binary(1..4)
    val rest by atMost(2, span = 3, works)
    maximize(sum(works.keys) { day -> day * works[day] })
}
