package kerf.format;

import org.jspecify.annotations.Nullable;

/**
 * What commas, points and non-breaking spaces mean in a file of numbers.
 *
 * @param commas the role of a comma outside quotes
 * @param mark the decimal mark, or null if the file does not show it
 * @param spacesGroup whether a non-breaking space may separate thousands, as it may where cells have other separators
 */
record Punctuation(Commas commas, @Nullable DecimalMark mark, boolean spacesGroup) {
    static final Punctuation PLAIN = new Punctuation(Commas.SEPARATE, DecimalMark.POINT, false);

    enum Commas {
        SEPARATE,
        IN_NUMBERS,
        /** Every line is one run like {@code 3,4}: two values or one. */
        UNKNOWN
    }

    /** Weighs the evidence from an offset on. Lines above the first that starts with a number are prose. */
    static Punctuation detect(Text text, int from, @Nullable DecimalMark named) {
        String s = text.content();
        if (named == null && s.indexOf(',', from) < 0 && s.indexOf(';', from) < 0 && s.indexOf('\t', from) < 0) {
            return PLAIN;
        }
        Evidence evidence = new Evidence();
        Cursor cursor = new Cursor(s, from, new Punctuation(Commas.IN_NUMBERS, null, false));
        boolean numbersBegan = false;
        while (cursor.advance()) {
            if (!numbersBegan && cursor.startsLine && cursor.looksNumeric()) {
                numbersBegan = true;
                evidence = new Evidence();
            }
            evidence.add(cursor);
        }
        return evidence.verdict(named);
    }

    private static final class Evidence {
        private boolean separatingComma;
        private boolean bareCommaInNumber;
        private boolean anyCommaInNumber;
        private boolean sharedLine;
        private boolean semicolon;
        private boolean tab;
        private boolean needsPoint;
        private boolean needsComma;

        void add(Cursor cursor) {
            separatingComma |= cursor.separator == ',';
            semicolon |= cursor.separator == ';';
            tab |= cursor.separator == '\t' && !cursor.startsLine;
            sharedLine |= !cursor.startsLine;
            String token = cursor.token();
            boolean comma = token.indexOf(',') >= 0;
            if (!cursor.looksNumeric() || (!comma && (needsPoint || token.indexOf('.') < 0))) {
                return;
            }
            DecimalMark needed = DecimalMark.neededBy(token);
            boolean number = needed != null || !Double.isNaN(DecimalMark.POINT.parse(token));
            if (comma && !cursor.quoted && (!number || token.endsWith(","))) {
                separatingComma = true;
                return;
            }
            anyCommaInNumber |= comma && cursor.quoted;
            bareCommaInNumber |= comma && !cursor.quoted;
            needsPoint |= needed == DecimalMark.POINT;
            needsComma |= needed == DecimalMark.COMMA;
        }

        Punctuation verdict(@Nullable DecimalMark named) {
            boolean cells = semicolon || tab;
            Commas commas = Commas.IN_NUMBERS;
            if (separatingComma || !bareCommaInNumber) {
                commas = Commas.SEPARATE;
            } else if (!sharedLine) {
                boolean open = named == null;
                commas = open ? Commas.UNKNOWN : named == DecimalMark.POINT ? Commas.SEPARATE : Commas.IN_NUMBERS;
            }
            return new Punctuation(commas, named != null ? named : mark(commas), cells);
        }

        private @Nullable DecimalMark mark(Commas commas) {
            boolean commaInNumber = anyCommaInNumber || (commas == Commas.IN_NUMBERS && bareCommaInNumber);
            if (needsPoint || !(commaInNumber || semicolon)) {
                return DecimalMark.POINT;
            }
            return needsComma && commaInNumber ? DecimalMark.COMMA : null;
        }
    }
}
