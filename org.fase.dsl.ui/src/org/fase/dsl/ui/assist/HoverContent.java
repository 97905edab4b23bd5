package org.fase.dsl.ui.assist;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fase.dsl.ide.assist.HoverText;

/**
 * All that there is to say about one place in the text.
 *
 * @param messages those of the problems and other annotations there
 * @param name what the name or keyword there stands for
 */
public record HoverContent(List<String> messages, List<QuickFix> fixes, Optional<HoverText> name) {
    static HoverContent of(HoverText name) {
        return new HoverContent(List.of(), List.of(), Optional.of(name));
    }

    boolean isEmpty() {
        return messages.isEmpty() && name.isEmpty();
    }

    @Override
    public String toString() {
        String problems = Stream.concat(messages.stream(), fixes.stream().map(QuickFix::getLabel))
                .collect(Collectors.joining("\n"));
        String gap = problems.isEmpty() || name.isEmpty() ? "" : "\n\n";
        return problems + gap + name.map(HoverText::toString).orElse("");
    }
}
