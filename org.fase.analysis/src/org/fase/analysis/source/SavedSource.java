package org.fase.analysis.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fase.analysis.control.InputException;
import org.fase.analysis.graph.io.SavedRts;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Problem;
import org.fase.analysis.runtime.RunContext;

/** A .rts file: the graph of one process, with its constants fixed. */
final class SavedSource implements ModelSource {
    private final Path file;
    private final SavedRts saved;

    SavedSource(Path file, SavedRts saved) {
        this.file = file;
        this.saved = saved;
    }

    @Override
    public Path file() {
        return file;
    }

    @Override
    public Set<Path> files() {
        return Set.of(file.toAbsolutePath().normalize());
    }

    @Override
    public Optional<Path> origin() {
        return saved.header().source();
    }

    @Override
    public GraphKind kind() {
        return saved.header().graph();
    }

    @Override
    public List<Problem> warnings() {
        return List.of();
    }

    @Override
    public Map<String, Long> constants() {
        return saved.header().constants();
    }

    @Override
    public ModelSource withConstants(Map<String, Long> values) {
        values.forEach((name, value) -> {
            if (!value.equals(constants().get(name))) {
                throw new InputException("the constant " + name + " cannot be changed in the saved graph " + file
                        + "; use the .pafas file it was made from");
            }
        });
        return this;
    }

    @Override
    public List<String> processes() {
        return List.of(saved.header().process());
    }

    @Override
    public List<String> ownProcesses(boolean unusedOnly) {
        return processes();
    }

    @Override
    public ProcessSource process(String process) {
        String held = saved.header().process();
        if (!held.replace(" ", "").equals(process.replace(" ", ""))) {
            throw new InputException(file + " holds the process " + held + ", not " + process);
        }
        return new SavedProcess(process, file, saved);
    }

    @Override
    public List<WrittenPrefix> prefixes(String process) {
        throw new InputException("bottlenecks need the .pafas file; " + file() + " holds only a graph");
    }

    @Override
    public ProcessSource observed(String process, String observer) {
        throw new InputException("timed tests need the .pafas file; " + file + " holds only a graph");
    }

    @Override
    public String translate(String algorithm, Runnable search, RunContext context) {
        throw new InputException("a translation needs the .pafas file; " + file + " holds only a graph");
    }

    @Override
    public List<WrittenClaim> claims() {
        return List.of();
    }

    @Override
    public WrittenClaim claim(String text) {
        throw new InputException("assertions need the .pafas file; " + file + " holds only a graph");
    }
}
