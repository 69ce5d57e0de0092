package kerf.runner.scripts;

import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import kerf.format.Text;
import kotlin.Unit;
import kotlin.script.experimental.api.CompiledScript;
import kotlin.script.experimental.api.KotlinType;
import kotlin.script.experimental.api.ResultWithDiagnostics;
import kotlin.script.experimental.api.ScriptCompilationConfiguration;
import kotlin.script.experimental.api.ScriptCompilationKt;
import kotlin.script.experimental.api.ScriptDiagnostic;
import kotlin.script.experimental.api.SourceCode;
import kotlin.script.experimental.host.StringScriptSource;
import kotlin.script.experimental.jvm.JvmDependency;
import kotlin.script.experimental.jvm.impl.KJvmCompiledModuleInMemory;
import kotlin.script.experimental.jvm.impl.KJvmCompiledScript;
import kotlin.script.experimental.jvmhost.JvmScriptCompiler;

/** The only class that touches Kotlin's scripting host, which is on no ordinary class path. */
final class KotlinCompiler {
    /** Later errors mostly follow from the first, and would scroll it away. */
    private static final int MOST_ERRORS = 5;

    private static final List<String> IMPORTS = List.of(
            "kerf.*",
            "kerf.graph.*",
            "kerf.data.*",
            "kotlin.time.Duration.Companion.milliseconds",
            "kotlin.time.Duration.Companion.seconds",
            "kotlin.time.Duration.Companion.minutes");

    private KotlinCompiler() {}

    static Bytecode compile(Text source, List<File> libraries) {
        ResultWithDiagnostics<CompiledScript> result = new JvmScriptCompiler()
                .getCompilerProxy()
                .compile(
                        new StringScriptSource(source.content(), Bytecode.SOURCE_NAME, Bytecode.SOURCE_NAME),
                        configuration(libraries));
        if (!(result instanceof ResultWithDiagnostics.Success<CompiledScript> success)) {
            throw new ScriptException(errors(source, result.getReports()), null);
        }
        KJvmCompiledScript script = (KJvmCompiledScript) success.getValue();
        KJvmCompiledModuleInMemory module =
                (KJvmCompiledModuleInMemory) Objects.requireNonNull(script.getCompiledModule());
        return new Bytecode(script.getScriptClassFQName(), module.getCompilerOutputFiles());
    }

    private static ScriptCompilationConfiguration configuration(List<File> libraries) {
        ScriptCompilationConfiguration.Companion keys = ScriptCompilationConfiguration.Companion;
        return new ScriptCompilationConfiguration(builder -> {
            builder.set(ScriptCompilationKt.getDefaultImports(keys), IMPORTS);
            builder.set(ScriptCompilationKt.getDependencies(keys), List.of(new JvmDependency(libraries)));
            builder.set(ScriptCompilationKt.getResultField(keys), Bytecode.RESULT_FIELD);
            builder.set(
                    ScriptCompilationKt.getImplicitReceivers(keys),
                    List.of(new KotlinType(ScriptScope.class.getName())));
            builder.set(
                    ScriptCompilationKt.getCompilerOptions(keys),
                    List.of(
                            "-jvm-target",
                            "17",
                            "-Xlambdas=class",
                            "-Xsam-conversions=class",
                            "-Xstring-concat=inline"));
            return Unit.INSTANCE;
        });
    }

    private static String errors(Text source, List<ScriptDiagnostic> reports) {
        StringJoiner errors = new StringJoiner("\n");
        List<ScriptDiagnostic> grave = reports.stream()
                .filter(report -> report.getSeverity().compareTo(ScriptDiagnostic.Severity.ERROR) >= 0)
                .toList();
        for (ScriptDiagnostic report : grave.subList(0, Math.min(MOST_ERRORS, grave.size()))) {
            SourceCode.Location location = report.getLocation();
            if (location == null) {
                errors.add(source.name() + ": " + report.getMessage());
            } else {
                int line = location.getStart().getLine();
                int column = location.getStart().getCol();
                errors.add(source.name() + ":" + line + ":" + column + ": " + report.getMessage());
                errors.add(Excerpt.of(source, line, column));
            }
        }
        if (grave.size() > MOST_ERRORS) {
            errors.add("These are the first " + MOST_ERRORS + " of " + grave.size() + " errors.");
        }
        return errors.toString();
    }
}
