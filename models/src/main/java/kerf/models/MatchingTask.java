package kerf.models;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import kerf.Model;
import kerf.SolveOptions;
import kerf.format.Text;
import kerf.models.matching.Matching;
import kerf.models.matching.MatchingChecker;
import kerf.models.matching.MatchingFormat;
import kerf.models.matching.MatchingInput;
import kerf.models.matching.MatchingInstance;
import kerf.models.matching.MatchingMethod;
import kerf.models.matching.MatchingReader;
import kerf.models.matching.MatchingWriter;
import kerf.models.matching.Matchings;
import org.jspecify.annotations.Nullable;

/** {@code kerf matching}. */
final class MatchingTask implements Task {
    private static final int STATED_VERTICES = 500;
    private static final int STATED_EDGES = 1000;
    private static final int STATED_SECONDS = 12;

    private static final Setting METHOD =
            Setting.of("method", "How blossom inequalities are found; auto is the fastest.", MatchingMethod.values());
    private static final Setting FORMAT =
            Setting.of("format", "The input's layout, which is otherwise detected.", MatchingFormat.values());

    @Override
    public String name() {
        return "matching";
    }

    @Override
    public String description() {
        return "Find a perfect matching of least weight in a graph.";
    }

    @Override
    public List<Setting> settings() {
        return List.of(METHOD, FORMAT);
    }

    @Override
    public OptionalDouble tolerance() {
        return OptionalDouble.of(0);
    }

    @Override
    public Instance read(Text text, Map<String, String> settings) {
        MatchingInput input = MatchingReader.read(text, FORMAT.chosen(settings, MatchingFormat.values()));
        MatchingMethod method =
                Objects.requireNonNullElse(METHOD.chosen(settings, MatchingMethod.values()), MatchingMethod.AUTO);
        return new Edges(input.instance(), input.format(), method);
    }

    private record Edges(MatchingInstance instance, MatchingFormat format, MatchingMethod method) implements Instance {
        @Override
        public String describe() {
            return instance.vertices() + " vertices, " + Tasks.count(instance.edges(), "edge") + ", " + format
                    + " format";
        }

        @Override
        public @Nullable Duration deadline() {
            boolean stated = instance.vertices() <= STATED_VERTICES && instance.edges() <= STATED_EDGES;
            return stated ? Duration.ofSeconds(STATED_SECONDS) : null;
        }

        @Override
        public Model model() {
            return Matchings.model(instance, method);
        }

        @Override
        public Result<Answer> solve(SolveOptions options) {
            Result<Matching> result = Matchings.solve(instance, method, options);
            Matching matching = result.answer();
            return Tasks.withAnswer(result, matching == null ? null : new MatchingAnswer(matching));
        }

        @Override
        public Verdict check(Text answer) {
            return MatchingChecker.check(instance, answer);
        }
    }

    private record MatchingAnswer(Matching matching) implements Answer {
        @Override
        public String text() {
            return MatchingWriter.write(matching);
        }

        @Override
        public Map<String, Object> fields() {
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("weight", matching.weight());
            fields.put("edges", matching.edges());
            return fields;
        }
    }
}
