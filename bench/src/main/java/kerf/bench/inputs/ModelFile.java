package kerf.bench.inputs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import kerf.Kerf;
import kerf.Model;
import kotlin.jvm.functions.Function1;

/** Writes a model as MPS. It is a process of its own, since the benchmark's heap is kept small for the soak. */
public final class ModelFile {
    private ModelFile() {}

    /** Takes the family, the seed and the file. */
    public static void main(String[] args) throws IOException {
        Map<String, Function1<Long, Model>> families = new HashMap<>(EverydayModels.families());
        families.putAll(TwoStageModels.twoStageFamilies());
        Model model = Objects.requireNonNull(families.get(args[0])).invoke(Long.parseLong(args[1]));
        Files.writeString(Path.of(args[2]), Kerf.toMps(model, null));
    }
}
