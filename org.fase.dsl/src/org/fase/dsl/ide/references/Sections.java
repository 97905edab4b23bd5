package org.fase.dsl.ide.references;

import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.ide.index.Occurrence;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.pafas.Algorithm;
import org.fase.dsl.pafas.AlgorithmProcess;
import org.fase.dsl.pafas.Model;
import org.fase.dsl.scoping.ModelFile;
import org.fase.dsl.source.Positions;

/** The stretches of a file that have names of their own: declarations, assertions, and the processes of algorithms. */
public final class Sections {
    private final NavigableMap<Integer, Span> outer = new TreeMap<>();
    private final NavigableMap<Integer, Span> processes = new TreeMap<>();

    Sections(Model model) {
        for (EObject section : ModelFile.of(model).statements()) {
            Span span = Span.of(Positions.of(section));
            outer.put(span.offset(), span);
            if (section instanceof Algorithm algorithm) {
                algorithm.getProcesses().forEach(this::add);
            }
        }
    }

    /** The name of a process belongs to the algorithm around it. */
    private void add(AlgorithmProcess process) {
        int start = Span.of(Positions.ofName(process)).end();
        processes.put(start, Span.between(start, Span.of(Positions.of(process)).end()));
    }

    /** Tells the names that share a section with one of those given, or whose section holds theirs or lies in it. */
    Predicate<Occurrence> meeting(Stream<Occurrence> names) {
        Set<Span> innermost = new HashSet<>();
        Set<Span> outermost = new HashSet<>();
        names.forEach(name -> {
            innermost.add(innermostAround(name));
            outermost.add(outermostAround(name));
        });
        return other -> innermost.contains(innermostAround(other))
                || innermost.contains(outermostAround(other))
                || outermost.contains(innermostAround(other));
    }

    private Span outermostAround(Occurrence name) {
        return outer.floorEntry(name.span().offset()).getValue();
    }

    private Span innermostAround(Occurrence name) {
        Map.Entry<Integer, Span> process = processes.floorEntry(name.span().offset());
        return process != null && name.span().offset() < process.getValue().end()
                ? process.getValue()
                : outermostAround(name);
    }
}
