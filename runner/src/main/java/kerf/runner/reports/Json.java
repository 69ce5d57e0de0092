package kerf.runner.reports;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kerf.Decomposition;
import kerf.GeneratorStatistics;
import kerf.PartStatistics;
import kerf.Statistics;
import kerf.models.Result;
import kerf.models.Task;
import kerf.runner.process.Failure;
import org.jspecify.annotations.Nullable;

/** One JSON object, field by field. A number that JSON cannot hold becomes null. */
public final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();

    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    /** The object for an input that was solved. */
    public static Json of(Outcome outcome) {
        Result<Task.Answer> result = outcome.result();
        Task.Answer answer = result.answer();
        return new Json()
                .with("file", outcome.file())
                .with("status", Words.of(result.status()))
                .with("stop", Words.of(result.stop()))
                .with("objective", result.objective())
                .with("bound", result.bound())
                .with("gap", answer == null ? Double.NaN : result.gap())
                .with("seconds", rounded(outcome.seconds()))
                .with("input", outcome.input())
                .with("method", result.method().isEmpty() ? null : result.method())
                .with("reason", result.reason())
                .with("statistics", of(result.statistics()))
                .with("answer", answer == null ? null : answer.fields())
                .with("foundBy", outcome.credits().foundBy())
                .with("provedBy", outcome.credits().provedBy())
                .with("benders", of(outcome.credits().decomposition()));
    }

    private static @Nullable Json of(@Nullable Decomposition split) {
        return split == null
                ? null
                : new Json()
                        .with("masterVariables", split.getMasterVariables())
                        .with("blocks", split.getBlocks())
                        .with("costVariables", split.getCostVariables())
                        .with("passes", split.getPasses())
                        .with("optimalityCuts", split.getOptimalityCuts())
                        .with("feasibilityCuts", split.getFeasibilityCuts())
                        .with("fallback", split.getFallback());
    }

    /** The object for an input that failed. */
    public static Json of(String file, Failure failure) {
        return new Json().with("file", file).with("status", "error").with("reason", failure.text);
    }

    private static Json of(Statistics statistics) {
        List<Json> generators = new ArrayList<>();
        for (GeneratorStatistics generator : statistics.getGenerators()) {
            generators.add(new Json()
                    .with("name", generator.getName())
                    .with("calls", generator.getCalls())
                    .with("rows", generator.getRows())
                    .with("seconds", rounded(generator.getSeconds())));
        }
        List<Json> parts = new ArrayList<>();
        for (PartStatistics part : statistics.getParts()) {
            parts.add(new Json()
                    .with("name", part.getName())
                    .with("calls", part.getCalls())
                    .with("solutions", part.getSolutions())
                    .with("seconds", rounded(part.getSeconds())));
        }
        return new Json()
                .with("seconds", rounded(statistics.getSeconds()))
                .with("nodes", statistics.getNodes())
                .with("iterations", statistics.getIterations())
                .with("lazyRows", statistics.getLazyRows())
                .with("generators", generators)
                .with("parts", parts);
    }

    Json with(String name, @Nullable Object value) {
        fields.put(name, value);
        return this;
    }

    /** The object on one line, with its line feed. */
    public String line() {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            write(json, fields);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.append('\n').toString();
    }

    private static double rounded(double seconds) {
        return Math.round(seconds * 1000) / 1000.0;
    }

    private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value == null) {
            json.writeNull();
        } else if (value instanceof Double number) {
            write(json, number.doubleValue());
        } else if (value instanceof Number whole) {
            json.writeNumber(whole.longValue());
        } else if (value instanceof Enum<?> constant) {
            json.writeString(Words.of(constant));
        } else if (value instanceof Json object) {
            write(json, object.fields);
        } else if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : map.entrySet()) {
                json.writeFieldName(String.valueOf(field.getKey()));
                write(json, field.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            write(json, list.toArray());
        } else if (value.getClass().isArray()) {
            json.writeStartArray();
            for (int i = 0; i < Array.getLength(value); i++) {
                write(json, Array.get(value, i));
            }
            json.writeEndArray();
        } else {
            json.writeString(value.toString());
        }
    }

    private static void write(JsonGenerator json, double number) throws IOException {
        if (!Double.isFinite(number)) {
            json.writeNull();
        } else if (Words.isWhole(number)) {
            json.writeNumber((long) number);
        } else {
            json.writeNumber(number);
        }
    }
}
