package org.fase.dsl.ui.outline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.jface.viewers.ILabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.fase.dsl.ide.index.AssertionEntry;
import org.fase.dsl.ide.index.Declared;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.index.ImportLink;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.ui.platform.Icons;

/**
 * An import, a declaration or an assertion in the outline. Rows of the same name are equal, so a selection survives typing.
 *
 * @param key the name, and which of the rows of that name this is
 * @param declared the declaration of the file that it is, or is a member of
 * @param icon the name of its picture
 */
public record OutlineRow(
        Path file, String key, String label, Span name, Span whole, Optional<Declared> declared, String icon) {
    /** A table has no levels, so members are set in by spaces. */
    private static final String INDENT = "    ";

    static List<OutlineRow> of(FileIndex index) {
        Map<String, Integer> seen = new HashMap<>();
        UnaryOperator<String> keyOf = label -> label + "#" + seen.merge(label, 1, Integer::sum);
        List<OutlineRow> rows = new ArrayList<>();
        for (ImportLink link : index.imports()) {
            String key = keyOf.apply(link.path());
            rows.add(new OutlineRow(
                    index.file(), key, link.path(), link.span(), link.span(), Optional.empty(), "import"));
        }
        for (Declared top : index.ownDeclarations().toList()) {
            top.withMembers().forEach(each -> {
                int depth = each == top ? 0 : top.members().stream().anyMatch(member -> member == each) ? 1 : 2;
                rows.add(new OutlineRow(
                        index.file(),
                        keyOf.apply(each.symbol().name()),
                        INDENT.repeat(depth) + each.signature() + each.valueText(),
                        each.symbol().span(),
                        each.span(),
                        Optional.of(top),
                        Icons.nameOf(each.symbol().kind())));
            });
        }
        for (AssertionEntry each : index.assertions()) {
            Span keyword = new Span(each.span().offset(), "assert".length());
            rows.add(new OutlineRow(
                    index.file(),
                    keyOf.apply(each.label()),
                    each.label(),
                    keyword,
                    each.span(),
                    Optional.empty(),
                    "assertion"));
        }
        rows.sort(Comparator.comparingInt(row -> row.whole().offset()));
        return rows;
    }

    static ILabelProvider labels() {
        return LabelProvider.createTextImageProvider(
                row -> ((OutlineRow) row).label,
                row -> OutlineBadges.of((OutlineRow) row).orElseGet(() -> Icons.named(((OutlineRow) row).icon)));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof OutlineRow row && key.equals(row.key);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }
}
