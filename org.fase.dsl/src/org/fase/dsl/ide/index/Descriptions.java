package org.fase.dsl.ide.index;

import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.ide.values.ConstantValues;
import org.fase.dsl.ide.values.DeclaredTypes;
import org.fase.dsl.pafas.Algorithm;
import org.fase.dsl.pafas.AlgorithmProcess;
import org.fase.dsl.pafas.Enumeration;
import org.fase.dsl.pafas.IndexRange;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.Parameter;
import org.fase.dsl.pafas.StatementLabel;
import org.fase.dsl.parser.Spelling;
import org.fase.dsl.source.Positions;
import org.fase.dsl.source.SourceText;
import org.fase.dsl.syntax.Binders;

/** Describes the declarations of one file. */
final class Descriptions {
    private static final int LONGEST_EXCERPT = 900;

    private final SourceText source;
    private final Comments comments;
    private final ConstantValues values;
    private final DeclaredTypes types;

    Descriptions(SourceText source, Comments comments, ConstantValues values) {
        this.source = source;
        this.comments = comments;
        this.values = values;
        types = new DeclaredTypes(values);
    }

    static String shortened(String text) {
        return text.length() <= LONGEST_EXCERPT ? text : text.substring(0, LONGEST_EXCERPT) + " …";
    }

    Declared of(Named named) {
        Span span = Span.of(Positions.of(named));
        boolean isOneWord = named instanceof Parameter || named instanceof StatementLabel;
        EObject shown = named.eContainer() instanceof Enumeration whole ? whole : named;
        return new Declared(
                Occurrences.symbolOf(named, source.file()),
                parametersOf(named)
                        .filter(Objects::nonNull)
                        .map(Parameter::getName)
                        .filter(Objects::nonNull)
                        .toList(),
                span,
                isOneWord ? "" : excerpt(Span.of(Positions.of(shown))),
                shortened(comments.on(span)),
                values.integerOf(named),
                values.itemsOf(named),
                types.dimensionsOf(named),
                types.typeOf(named),
                membersOf(named)
                        .filter(member -> member.getName() != null)
                        .map(this::of)
                        .toList());
    }

    /** The indices of an algorithm's processes, loops and quantifiers, which are no members but have ranges to show. */
    Stream<Declared> indicesIn(Algorithm algorithm) {
        return Contents.of(algorithm, Parameter.class).stream()
                .filter(index -> index.getName() != null)
                .map(this::of);
    }

    private static Stream<Parameter> parametersOf(Named named) {
        return named instanceof AlgorithmProcess process
                ? process.getRanges().stream().map(IndexRange::getIndex)
                : Binders.parametersOf(named).stream();
    }

    private static Stream<Named> membersOf(Named named) {
        Stream<EObject> parts = Stream.empty();
        if (named instanceof AlgorithmProcess process && process.getBody() != null) {
            parts = Contents.of(process.getBody(), EObject.class).stream();
        } else if (named instanceof Algorithm || named instanceof Enumeration) {
            parts = named.eContents().stream();
        }
        return parts.filter(part -> part instanceof Named && !(part instanceof Parameter))
                .map(Named.class::cast)
                .sorted(Comparator.comparingInt(member -> Positions.of(member).offset()));
    }

    /** The first line comes without its indentation, so the others lose as much. */
    private String excerpt(Span span) {
        String text = source.text();
        int start = span.offset();
        while (start > 0 && " \t".indexOf(text.charAt(start - 1)) >= 0) {
            start--;
        }
        String indentation = text.substring(start, span.offset());
        String excerpt =
                shortened(text.substring(span.offset(), Math.min(span.end(), span.offset() + LONGEST_EXCERPT + 1)));
        return start == 0 || Spelling.endsLine(text.charAt(start - 1))
                ? excerpt.replace("\n" + indentation, "\n")
                : excerpt;
    }
}
