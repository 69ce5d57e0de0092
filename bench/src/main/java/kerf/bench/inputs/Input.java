package kerf.bench.inputs;

import java.util.SplittableRandom;
import java.util.function.Function;

/** A named recipe that turns random numbers into the text of an input file. */
public record Input(String name, Function<SplittableRandom, String> text) {}
