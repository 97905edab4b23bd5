package org.fase.cli.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.fase.dsl.ide.assist.Cursor;
import org.fase.dsl.ide.assist.HoverText;
import org.fase.dsl.ide.assist.ParameterHint;
import org.fase.dsl.ide.assist.Proposal;
import org.fase.dsl.ide.assist.Proposals;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.index.SymbolKind;
import org.fase.dsl.ide.text.Lines;
import org.fase.dsl.ide.text.Span;

/** Completion and parameter hints. */
final class CompletionItems {
    /** In a proposal's pattern: an escaped dollar, or a place with its name and perhaps a text to start with. */
    private static final Pattern PLACE = Pattern.compile("\\$\\$|\\$\\{(\\w+)(?::value\\('((?:[^']|'')*)'\\))?}");

    private static final String SEPARATOR = ", ";

    private CompletionItems() {}

    static List<CompletionItem> at(FileIndex index, int caret, boolean snippets) {
        Cursor cursor = new Cursor(index.text(), caret);
        Range typed =
                TextRanges.of(index).range(Span.between(caret - cursor.typed().length(), caret));
        // An editor indents the lines of a snippet itself.
        String indentation = snippets ? "" : Lines.indentationOf(index.text(), caret);
        List<CompletionItem> items = new ArrayList<>();
        for (Proposal proposal : Proposals.at(cursor, index)) {
            CompletionItem item = new CompletionItem(proposal.label());
            item.setDetail(proposal.note());
            item.setKind(proposal.kind().map(CompletionItems::kind).orElse(CompletionItemKind.Snippet));
            item.setFilterText(proposal.name());
            item.setSortText(String.format("%06d", items.size()));
            item.setInsertTextFormat(snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
            item.setTextEdit(
                    Either.forLeft(new TextEdit(typed, text(proposal.patternWith("\n", indentation), snippets))));
            proposal.declared()
                    .ifPresent(declared -> item.setDocumentation(
                            HoverText.of(declared.symbol(), index).toString()));
            items.add(item);
        }
        return items;
    }

    /** The protocol's snippet for a pattern, or its plain text with the places filled in. */
    static String text(String pattern, boolean snippet) {
        List<String> places = new ArrayList<>();
        return PLACE.matcher(pattern).replaceAll(place -> {
            String name = place.group(1);
            if (name == null) {
                return Matcher.quoteReplacement(snippet ? "\\$" : "$");
            }
            if (name.equals("cursor")) {
                return snippet ? Matcher.quoteReplacement("$0") : "";
            }
            if (!places.contains(name)) {
                places.add(name);
            }
            String value = place.group(2) == null ? name : place.group(2).replace("''", "'");
            return Matcher.quoteReplacement(snippet ? "${" + (places.indexOf(name) + 1) + ":" + value + "}" : value);
        });
    }

    static Optional<SignatureHelp> parameters(FileIndex index, int caret, boolean byOffset) {
        return ParameterHint.at(new Cursor(index.text(), caret), index).map(hint -> {
            SignatureInformation signature = new SignatureInformation(String.join(SEPARATOR, hint.parameters()));
            signature.setParameters(labels(hint.parameters(), byOffset));
            String arguments = index.text().substring(hint.argumentsOffset(), caret);
            return new SignatureHelp(
                    List.of(signature),
                    0,
                    ParameterHint.argumentAfter(arguments).orElse(0));
        });
    }

    /** Offsets tell equal texts apart, such as the ranges of two indices. */
    private static List<ParameterInformation> labels(List<String> parameters, boolean byOffset) {
        List<ParameterInformation> labels = new ArrayList<>();
        int start = 0;
        for (String parameter : parameters) {
            ParameterInformation label = new ParameterInformation(parameter);
            if (byOffset) {
                label.setLabel(Tuple.two(start, start + parameter.length()));
            }
            labels.add(label);
            start += parameter.length() + SEPARATOR.length();
        }
        return labels;
    }

    private static CompletionItemKind kind(SymbolKind kind) {
        return switch (kind) {
            case PROCESS, RECURSION_VARIABLE, ALGORITHM, ALGORITHM_PROCESS -> CompletionItemKind.Class;
            case FUNCTION -> CompletionItemKind.Function;
            case CONSTANT, LIST -> CompletionItemKind.Constant;
            case PARAMETER, LOCAL_VARIABLE -> CompletionItemKind.Variable;
            case SHARED_VARIABLE -> CompletionItemKind.Field;
            case COUNTER -> CompletionItemKind.Property;
            case CHANNEL -> CompletionItemKind.Interface;
            case LABEL -> CompletionItemKind.Reference;
            case ENUMERATION_VALUE -> CompletionItemKind.EnumMember;
            case SET, ENUMERATION -> CompletionItemKind.Enum;
            case ACTION -> CompletionItemKind.Event;
        };
    }
}
