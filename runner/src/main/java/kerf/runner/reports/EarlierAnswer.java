package kerf.runner.reports;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kerf.format.DecimalMark;
import kerf.format.InputException;
import kerf.format.Text;

/** Reads back what {@link Values} wrote, as text or as JSON. */
public final class EarlierAnswer {
    private static final Pattern FIRST_LINE = Pattern.compile("(?md)^\\h*objective\\h*=.*$");
    private static final Pattern LINE = Pattern.compile("[^\\s\\h][^\n]*");
    private static final Pattern BLANK_ENDS = Pattern.compile("^\\h+|(?<!\\h)\\h+$");

    private EarlierAnswer() {}

    /** Whether a text is a whole answer, with its objective. */
    public static boolean isIn(Text text) {
        return FIRST_LINE.matcher(text.content()).find() || isJson(text);
    }

    /** The values, by their names as {@link Words#line} spells them. */
    public static Map<String, Double> read(Text text) {
        Matcher first = FIRST_LINE.matcher(text.requireKnownEncoding().content());
        // A script may have printed lines of its own above the answer.
        boolean hasObjective = first.find();
        if (!hasObjective && isJson(text)) {
            return fromJson(text);
        }
        return fromLines(text, hasObjective ? first.end() : 0);
    }

    private static boolean isJson(Text text) {
        return text.content().stripLeading().startsWith("{");
    }

    private static Map<String, Double> fromLines(Text text, int from) {
        Map<String, Double> values = new LinkedHashMap<>();
        Matcher lines = LINE.matcher(text.content()).region(from, text.content().length());
        while (lines.find()) {
            String line = lines.group();
            int equals = line.lastIndexOf('=');
            double value = equals < 0 ? Double.NaN : DecimalMark.POINT.parse(trim(line.substring(equals + 1)));
            if (Double.isNaN(value) || line.indexOf(',', equals) >= 0) {
                String fix = "Give an answer of kerf solve or kerf run, or a table in a .csv or .xlsx file.";
                throw text.error(lines.start(), "a line such as x = 2.5", Text.quote(line), fix);
            } else if (values.put(trim(line.substring(0, equals)), value) != null) {
                throw text.error(
                        lines.start(), "one value for each variable", Text.quote(line), "Remove one of the two.");
            }
        }
        if (from == 0 && values.isEmpty()) {
            throw text.error(0, "an answer", "nothing", "");
        }
        return values;
    }

    private static Map<String, Double> fromJson(Text text) {
        // NaN is let through, so that the message can name its variable.
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .build();
        try (JsonParser json = factory.createParser(text.content())) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token == JsonToken.START_OBJECT && "variables".equals(json.currentName())) {
                    return variables(json, text);
                }
            }
        } catch (IOException e) {
            String fix = "Give it as --json wrote it.";
            throw new InputException(text.name(), "an answer in JSON", "a damaged or cut one", fix, e);
        }
        throw new InputException(
                text.name(), "an answer with variables", "none", "Did that solve find a solution?", null);
    }

    private static Map<String, Double> variables(JsonParser json, Text text) throws IOException {
        Map<String, Double> values = new LinkedHashMap<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = Words.line(json.currentName());
            if (!json.nextToken().isNumeric() || !Double.isFinite(json.getDoubleValue())) {
                int place = (int) json.currentTokenLocation().getCharOffset();
                String fix = "Write a finite number, with no quotes.";
                throw text.error(place, "a value for " + name, Text.quote(json.getText()), fix);
            }
            values.put(name, json.getDoubleValue());
        }
        return values;
    }

    private static String trim(String text) {
        return BLANK_ENDS.matcher(text).replaceAll("");
    }
}
