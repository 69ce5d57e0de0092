package kerf.runner.scripts;

import eu.maveniverse.maven.mima.context.Context;
import eu.maveniverse.maven.mima.context.ContextOverrides;
import eu.maveniverse.maven.mima.context.Runtimes;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;
import org.eclipse.aether.util.artifact.JavaScopes;
import org.eclipse.aether.util.filter.DependencyFilterUtils;

/** Fetches libraries as Maven would, with the user's settings and into the user's local repository. */
final class Artifacts {
    private Artifacts() {}

    /** The jars of the artifacts and of all that they need. The given repositories are asked before Maven's own. */
    static List<File> fetch(List<String> coordinates, List<String> repositories) {
        List<RemoteRepository> remotes = new ArrayList<>();
        for (String url : repositories) {
            remotes.add(new RemoteRepository.Builder("script-" + Integer.toHexString(url.hashCode()), "default", url)
                    .build());
        }
        remotes.add(ContextOverrides.CENTRAL);
        ContextOverrides overrides = ContextOverrides.create()
                .withUserSettings(true)
                .repositories(remotes)
                .addRepositoriesOp(ContextOverrides.AddRepositoriesOp.PREPEND)
                .build();
        try (Context maven = Runtimes.INSTANCE.getRuntime().create(overrides)) {
            CollectRequest wanted = new CollectRequest().setRepositories(maven.remoteRepositories());
            coordinates.forEach(
                    each -> wanted.addDependency(new Dependency(new DefaultArtifact(each), JavaScopes.RUNTIME)));
            DependencyRequest request =
                    new DependencyRequest(wanted, DependencyFilterUtils.classpathFilter(JavaScopes.RUNTIME));
            return maven
                    .repositorySystem()
                    .resolveDependencies(maven.repositorySystemSession(), request)
                    .getArtifactResults()
                    .stream()
                    .map(result -> result.getArtifact().getFile())
                    .filter(file -> file.getName().endsWith(".jar"))
                    .toList();
        } catch (DependencyResolutionException failure) {
            Throwable cause = failure;
            while (cause.getCause() != null
                    && !String.valueOf(cause.getMessage()).contains("could not be resolved")) {
                cause = cause.getCause();
            }
            throw new CompileFailure(List.of(new Remark(0, 0, String.valueOf(cause.getMessage()))), true);
        }
    }
}
