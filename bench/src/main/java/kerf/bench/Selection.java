package kerf.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import kerf.bench.inputs.Input;

/** The inputs and peers that the command line asks for. */
record Selection(Pattern only, List<Peer> peers, long seed) {
    List<Input> inputsOf(Contest contest) {
        return contest.inputs().stream()
                .filter(input -> only.matcher(input.name()).find())
                .toList();
    }

    List<Peer> peersOf(Contest contest) {
        return contest.peers().stream().filter(peers::contains).toList();
    }

    /** Writes the input, which then stays for anyone who wants to look into a result. */
    Path write(Input input) throws IOException {
        Path folder = Files.createDirectories(Processes.TARGET.resolve("inputs"));
        return Files.writeString(
                folder.resolve(input.name() + "-" + seed + ".in"), input.text().apply(new SplittableRandom(seed)));
    }
}
