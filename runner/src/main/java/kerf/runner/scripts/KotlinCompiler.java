package kerf.runner.scripts;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import kerf.lint.Slips;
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
    private static final List<String> IMPORTS = List.of(
            "kerf.*",
            "kerf.graph.*",
            "kerf.data.*",
            "kotlin.math.*",
            "kotlin.time.Duration.Companion.milliseconds",
            "kotlin.time.Duration.Companion.seconds",
            "kotlin.time.Duration.Companion.minutes");

    private KotlinCompiler() {}

    /** Fetches the libraries, compiles against them and Kerf's own, and looks for slips. */
    static Bytecode compile(Program.Order order, List<File> kerf) {
        List<File> own = new ArrayList<>(order.jars().stream().map(File::new).toList());
        if (!order.artifacts().isEmpty()) {
            own.addAll(Artifacts.fetch(order.artifacts(), order.repositories()));
        }
        List<Library> libraries = own.stream().map(Library::of).toList();
        ResultWithDiagnostics<CompiledScript> result = new JvmScriptCompiler()
                .getCompilerProxy()
                .compile(
                        new StringScriptSource(order.code(), Bytecode.SOURCE_NAME, Bytecode.SOURCE_NAME),
                        configuration(Stream.concat(kerf.stream(), own.stream()).toList()));
        if (!(result instanceof ResultWithDiagnostics.Success<CompiledScript> success)) {
            throw new CompileFailure(errors(result.getReports()), false);
        }
        KJvmCompiledScript script = (KJvmCompiledScript) success.getValue();
        Map<String, byte[]> files = ((KJvmCompiledModuleInMemory) Objects.requireNonNull(script.getCompiledModule()))
                .getCompilerOutputFiles();
        List<byte[]> classes = files.keySet().stream()
                .filter(name -> name.endsWith(".class"))
                .map(files::get)
                .toList();
        return new Bytecode(script.getScriptClassFQName(), files, libraries, Slips.inProgram(classes, order.code()));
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

    private static List<Remark> errors(List<ScriptDiagnostic> reports) {
        List<Remark> errors = new ArrayList<>();
        for (ScriptDiagnostic report : reports) {
            if (report.getSeverity().compareTo(ScriptDiagnostic.Severity.ERROR) >= 0) {
                SourceCode.Location at = report.getLocation();
                errors.add(
                        at == null
                                ? new Remark(0, 0, report.getMessage())
                                : new Remark(
                                        at.getStart().getLine(), at.getStart().getCol(), report.getMessage()));
            }
        }
        return errors;
    }
}
