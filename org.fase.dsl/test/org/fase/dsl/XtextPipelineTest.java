package org.fase.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import com.google.inject.Injector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.load.ModelLoader;
import org.fase.dsl.pafas.Call;
import org.fase.dsl.problem.ModelProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Xtext's own machinery must link a model and report what the loader, and so 'fase check', does. */
class XtextPipelineTest {
    private static final Injector XTEXT = new PafasStandaloneSetup().createInjectorAndDoEMFRegistration();

    @TempDir
    private Path folder;

    private final XtextResourceSet resources = XTEXT.getInstance(XtextResourceSet.class);

    /** Writes a file in which single quotes stand for double ones. */
    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text.replace('\'', '"'));
    }

    private XtextResource open(Path file) {
        return (XtextResource) resources.getResource(URI.createFileURI(file.toString()), true);
    }

    private static List<String> issues(Resource resource) {
        return XTEXT
                .getInstance(IResourceValidator.class)
                .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl)
                .stream()
                .map(issue -> List.of(
                                resource.getURI().toFileString(),
                                issue.getLineNumber(),
                                issue.getColumn(),
                                issue.getOffset(),
                                issue.getLength(),
                                issue.getSeverity(),
                                issue.getCode(),
                                issue.getMessage(),
                                List.of(issue.getData()))
                        .toString())
                .toList();
    }

    private static List<String> problems(Path file) {
        return ModelLoader.load(file).problems().stream()
                .map(problem -> {
                    var at = problem.position();
                    return List.of(
                                    at.file(),
                                    at.line(),
                                    at.column(),
                                    at.offset(),
                                    at.length(),
                                    problem.severity(),
                                    problem.code(),
                                    problem.message(),
                                    problem.data())
                            .toString();
                })
                .sorted()
                .toList();
    }

    private void assertSameReport(Path file, int count) {
        assertSameReport(file);
        assertEquals(count, problems(file).size(), () -> problems(file).toString());
    }

    private void assertSameReport(Path file) {
        open(file);
        assertEquals(
                problems(file),
                resources.getResources().stream()
                        .flatMap(each -> issues(each).stream())
                        .sorted()
                        .toList());
    }

    static List<Path> models() throws IOException {
        var models = new ArrayList<Path>();
        for (var root : List.of("../org.fase.cli/test-resources/conformance/models", "../examples", "test-resources")) {
            try (var files = Files.walk(Path.of(root).toRealPath())) {
                files.filter(file -> file.toString().endsWith(".pafas"))
                        .sorted()
                        .forEach(models::add);
            }
        }
        return models;
    }

    @ParameterizedTest
    @MethodSource("models")
    void reportsWhatTheLoaderDoesOnEveryConformanceModelAndExample(Path model) {
        assertSameReport(model);
    }

    @Test
    void linksAcrossFiles() throws IOException {
        var base = write("my lib/base.pafas", "const N = 2; Größe ≡ μX. a(max(N, 1)).X;");
        write("my lib/middle.pafas", "import 'base.pafas';");
        var root = open(write("root.pafas", "import 'my lib/middle.pafas'; P = Größe;"));
        assertEquals(List.of(), issues(root));
        assertEquals(3, resources.getResources().size());
        assertSame(
                open(base),
                Contents.of(root.getContents().get(0), Call.class)
                        .get(0)
                        .getTarget()
                        .eResource());
    }

    @Test
    void reportsEachFaultInItsOwnFile() throws IOException {
        write("one.pafas", "import 'root.pafas'; Cell = a.Qeue; Queue = b | c; Loop = Loop; Idle(i) = a;");
        write("two.pafas", "Cell = b(N);");
        write("binary.pafas", "\0");
        assertSameReport(
                write(
                        "root.pafas",
                        "import 'one.pafas'; import 'two.pafas'; import 'gone.pafas'; import 'binary.pafas';"
                                + " import 'https://example.invalid/a'; const N = 1; assert Cell never;"),
                10);
    }

    @Test
    void sharesTheLimitOnErrors() throws IOException {
        write("lib.pafas", "P = ;\n".repeat(150));
        assertSameReport(write("root.pafas", "import 'lib.pafas';" + "Q = ;\n".repeat(150)), ModelProblems.LIMIT + 1);
    }

    @Test
    void refusesABinaryRoot() throws IOException {
        assertSameReport(write("root.pafas", "P\0 \0=\0"), 1);
    }

    @Test
    void followsALongChainOfImportsAndDeepNesting() throws IOException {
        for (int i = 0; i < 300; i++) {
            write(i + ".pafas", "import '" + (i + 1) + ".pafas'; P" + i + " = a.P" + (i + 1) + ";");
        }
        write("300.pafas", "P300 = " + "a.(".repeat(999) + "b" + ")".repeat(999));
        assertSameReport(folder.resolve("0.pafas"), 0);
    }

    @Test
    void anEditOfAnImportReachesAllItsImporters() throws IOException {
        var lib = write("lib.pafas", "Old = a;");
        var first = open(write("first.pafas", "import 'lib.pafas'; P = New(1);"));
        var second = open(write("second.pafas", "import 'lib.pafas'; Q = Old;"));
        assertEquals(List.of(1, 0), List.of(issues(first).size(), issues(second).size()));
        open(lib).reparse("New(i) = a(i);");
        assertEquals(List.of(0, 1), List.of(issues(first).size(), issues(second).size()));
    }

    @Test
    void aResourceNeedsNoFile() throws IOException {
        var lib = resources.createResource(
                URI.createFileURI(folder.resolve("lib.pafas").toString()));
        lib.load(new LazyStringInputStream("Cell = a;"), null);
        var root = resources.createResource(
                URI.createFileURI(folder.resolve("root.pafas").toString()));
        root.load(new LazyStringInputStream("import \"lib.pafas\"; P = Cell;"), null);
        assertEquals(List.of(), issues(root));
    }
}
