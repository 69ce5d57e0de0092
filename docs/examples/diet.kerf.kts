val foods = readTable(scriptFolder.resolve("foods.csv"))
val needs = mapOf("energy" to 2000, "protein" to 70, "calcium" to 1000)

model("diet") {
    val buy by continuous(foods, max = 4)
    val enough by constraints(needs.keys) { nutrient ->
        sum(foods) { it.number(nutrient) * buy[it] } ge needs.getValue(nutrient)
    }
    minimize(sum(foods) { it.number("price") * buy[it] })
}
