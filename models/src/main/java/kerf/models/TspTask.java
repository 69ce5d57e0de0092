package kerf.models;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kerf.Model;
import kerf.SolveOptions;
import kerf.format.Text;
import kerf.models.tsp.Tour;
import kerf.models.tsp.TourWriter;
import kerf.models.tsp.Tours;
import kerf.models.tsp.TspInstance;
import kerf.models.tsp.TspReader;

/** {@code kerf tsp}. */
final class TspTask implements Task {
    @Override
    public String name() {
        return "tsp";
    }

    @Override
    public String description() {
        return "Find a shortest tour through the cities of a TSPLIB file.";
    }

    @Override
    public List<Setting> settings() {
        return List.of();
    }

    @Override
    public Instance read(Text text, Map<String, String> settings) {
        return new Cities(TspReader.read(text));
    }

    private record Cities(TspInstance instance) implements Instance {
        @Override
        public String describe() {
            return instance.cities() + " cities, TSPLIB format";
        }

        @Override
        public Model model() {
            return Tours.model(instance);
        }

        @Override
        public Result<Answer> solve(SolveOptions options) {
            Result<Tour> result = Tours.solve(instance, options);
            Tour tour = result.answer();
            return Tasks.withAnswer(result, tour == null ? null : new TourAnswer(instance, tour));
        }
    }

    private record TourAnswer(TspInstance instance, Tour tour) implements Answer {
        @Override
        public String text() {
            return TourWriter.write(instance, tour);
        }

        @Override
        public Map<String, Object> fields() {
            int[] cities = tour.cities().clone();
            for (int i = 0; i < cities.length; i++) {
                cities[i]++;
            }
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("length", tour.length());
            fields.put("tour", cities);
            return fields;
        }
    }
}
