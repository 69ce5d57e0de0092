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
import kerf.models.warehouse.WarehouseChecker;
import kerf.models.warehouse.WarehouseFormat;
import kerf.models.warehouse.WarehouseInput;
import kerf.models.warehouse.WarehouseInstance;
import kerf.models.warehouse.WarehouseMethod;
import kerf.models.warehouse.WarehousePlan;
import kerf.models.warehouse.WarehouseReader;
import kerf.models.warehouse.WarehouseWriter;
import kerf.models.warehouse.Warehouses;
import org.jspecify.annotations.Nullable;

/** {@code kerf warehouse}. */
final class WarehouseTask implements Task {
    private static final int STATED_SIZE = 150;
    private static final int STATED_SECONDS = 5;
    private static final double STATED_TOLERANCE = 1e-3;

    private static final Setting METHOD =
            Setting.of("method", "The formulation; auto picks one from the data.", WarehouseMethod.values());
    private static final Setting FORMAT =
            Setting.of("format", "The input's layout, which is otherwise detected.", WarehouseFormat.values());
    private static final Setting CAPACITY =
            new Setting("capacity", "What the word 'capacity' stands for in an OR-Library file.", List.of());

    @Override
    public String name() {
        return "warehouse";
    }

    @Override
    public String description() {
        return "Choose the warehouses to keep and the customers that they serve, at least cost.";
    }

    @Override
    public List<Setting> settings() {
        return List.of(METHOD, FORMAT, CAPACITY);
    }

    @Override
    public OptionalDouble tolerance() {
        return OptionalDouble.of(STATED_TOLERANCE);
    }

    @Override
    public Instance read(Text text, Map<String, String> settings) {
        String capacity = settings.get(CAPACITY.name());
        WarehouseInput input = WarehouseReader.read(
                text,
                FORMAT.chosen(settings, WarehouseFormat.values()),
                capacity == null ? null : Double.valueOf(capacity));
        WarehouseMethod method =
                Objects.requireNonNullElse(METHOD.chosen(settings, WarehouseMethod.values()), WarehouseMethod.AUTO);
        return new Sites(input.instance(), input.format(), method);
    }

    private record Sites(WarehouseInstance instance, WarehouseFormat format, WarehouseMethod method)
            implements Instance {
        @Override
        public String describe() {
            return Tasks.count(instance.warehouses(), "warehouse") + ", "
                    + Tasks.count(instance.customers(), "customer") + ", " + format + " format";
        }

        @Override
        public @Nullable Duration deadline() {
            boolean stated = instance.warehouses() <= STATED_SIZE && instance.customers() <= STATED_SIZE;
            return stated ? Duration.ofSeconds(STATED_SECONDS) : null;
        }

        @Override
        public Model model() {
            return Warehouses.model(instance, method);
        }

        @Override
        public Result<Answer> solve(SolveOptions options) {
            Result<WarehousePlan> result = Warehouses.solve(instance, method, options);
            WarehousePlan plan = result.answer();
            return Tasks.withAnswer(result, plan == null ? null : new PlanAnswer(instance, plan));
        }

        @Override
        public Verdict check(Text answer) {
            return WarehouseChecker.check(instance, answer);
        }
    }

    private record PlanAnswer(WarehouseInstance instance, WarehousePlan plan) implements Answer {
        @Override
        public String text() {
            return WarehouseWriter.write(instance, plan);
        }

        @Override
        public Map<String, Object> fields() {
            int[] open = plan.open().clone();
            double[][] shares = new double[open.length][];
            for (int i = 0; i < open.length; i++) {
                shares[i] = plan.share()[open[i]];
                open[i]++;
            }
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("open", open);
            fields.put("shares", shares);
            return fields;
        }
    }
}
