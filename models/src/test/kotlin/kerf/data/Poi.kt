package kerf.data

import org.apache.poi.ss.usermodel.Cell
import org.apache.poi.ss.usermodel.CellType
import org.apache.poi.ss.usermodel.DateUtil
import org.apache.poi.ss.usermodel.Sheet
import org.apache.poi.xssf.usermodel.XSSFWorkbook
import java.io.File
import java.time.LocalDate

/** A number that a cell shows in a format. */
class Shown(val number: Double, val format: String)

/** A formula, without its equals sign. */
class Formula(val text: String)

/** Writes a workbook with Apache POI, which shares no code with the library that Kerf uses. */
fun File.workbook(calculates: Boolean = true, fill: XSSFWorkbook.() -> Unit): String = XSSFWorkbook().use { book ->
    book.fill()
    if (calculates) book.creationHelper.createFormulaEvaluator().evaluateAll()
    resolve("plan.xlsx").apply { outputStream().use(book::write) }.path
}

fun XSSFWorkbook.sheet(name: String, vararg rows: List<Any?>): Sheet = createSheet(name).also { sheet ->
    for ((number, values) in rows.withIndex()) {
        val row = sheet.createRow(number)
        values.forEachIndexed { column, value -> if (value != null) row.createCell(column).put(value) }
    }
}

private fun Cell.put(value: Any) {
    fun format(code: String) = with(sheet.workbook) {
        cellStyle = createCellStyle().apply { dataFormat = createDataFormat().getFormat(code) }
    }
    when (value) {
        is Number -> setCellValue(value.toDouble())
        is Boolean -> setCellValue(value)
        is LocalDate -> setCellValue(value).also { format("m/d/yy") }
        is Shown -> setCellValue(value.number).also { format(value.format) }
        is Formula -> cellFormula = value.text
        else -> setCellValue("$value")
    }
}

/** Each sheet's cells, with the types that POI finds. */
fun sheetsIn(file: File): Map<String, List<List<Any?>>> = XSSFWorkbook(file.inputStream()).use { book ->
    book.associate { sheet ->
        val width = sheet.getRow(0).lastCellNum.toInt()
        sheet.sheetName to sheet.map { row -> List(width) { row.getCell(it)?.typedValue() } }
    }
}

private fun Cell.typedValue(): Any? = when (cellType) {
    CellType.NUMERIC -> if (DateUtil.isCellDateFormatted(this)) localDateTimeCellValue else numericCellValue
    CellType.BOOLEAN -> booleanCellValue
    CellType.STRING -> stringCellValue
    else -> cellType
}
