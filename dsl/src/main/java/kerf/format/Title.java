package kerf.format;

/**
 * The lines of prose above a file's numbers.
 *
 * @param end the offset of the first token of the data
 * @param lastNumber the offset of the last number in the title, or -1; a mistyped header looks like such a title
 */
record Title(int end, int lastNumber) {
    static Title find(String text, int from) {
        Cursor cursor = new Cursor(text, from, Punctuation.PLAIN);
        cursor.advance();
        int lastNumber = -1;
        while (cursor.exists) {
            int lineStart = cursor.origin();
            int numberInLine = lastNumber;
            int leadingNumbers = 0;
            boolean prose = false;
            do {
                if (cursor.looksNumeric() && !isDate(text, cursor)) {
                    numberInLine = cursor.start;
                    leadingNumbers += prose ? 0 : 1;
                } else {
                    prose = true;
                }
            } while (leadingNumbers < 2 && cursor.advance() && !cursor.startsLine);
            if (leadingNumbers == 2 || !prose) {
                return new Title(lineStart, lastNumber);
            }
            lastNumber = numberInLine;
        }
        // With nothing below them the words are no title, and the reader's error should point at them.
        return new Title(from, -1);
    }

    private static boolean isDate(String text, Cursor cursor) {
        int marks = 0;
        for (int i = cursor.start + 1; i < cursor.end; i++) {
            marks += "-./:".indexOf(text.charAt(i)) >= 0 ? 1 : 0;
        }
        return marks >= 2 && Double.isNaN(DecimalMark.POINT.parse(text, cursor.start, cursor.end));
    }
}
