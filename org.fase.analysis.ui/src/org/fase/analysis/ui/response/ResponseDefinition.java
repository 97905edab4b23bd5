package org.fase.analysis.ui.response;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fase.analysis.result.ActionName;
import org.fase.analysis.result.Label;
import org.fase.analysis.ui.forms.FilledForm;

/**
 * A definition that turns a process with any actions into a response process: its requests become {@code in}, its
 * responses {@code out}, and the other actions are hidden.
 *
 * @param actions those that the process can perform
 * @param requests some of the {@link #choices}, as are the responses
 */
record ResponseDefinition(
        String name,
        String process,
        List<ActionName> actions,
        List<ActionChoice> requests,
        List<ActionChoice> responses) {

    /** Each action, after the pattern of its family where that has several members. */
    static List<ActionChoice> choices(List<ActionName> actions) {
        List<ActionChoice> choices = new ArrayList<>();
        families(actions).forEach((pattern, members) -> {
            if (members.size() > 1) {
                choices.add(pattern);
            }
            choices.addAll(members);
        });
        return choices;
    }

    /** What keeps it from being written, as a sentence. */
    Optional<String> objection(Collection<String> takenNames) {
        if (!FilledForm.isName(name) || !Character.isUpperCase(name.codePointAt(0))) {
            return Optional.of("A name starts with a capital letter, and has letters, digits and _ only.");
        }
        if (takenNames.contains(name)) {
            return Optional.of(name + " is defined already.");
        }
        if (requests.isEmpty() || responses.isEmpty()) {
            return Optional.of("Tick at least one request and one response.");
        }
        return actions.stream()
                .map(ActionChoice::of)
                .filter(action -> covers(requests, action) && covers(responses, action))
                .findFirst()
                .map(action -> action + " cannot be both a request and a response.");
    }

    /** It hides first, so that an {@code in} or {@code out} that was not picked does not count. */
    String text() {
        String term = FilledForm.isName(process) ? process : "(" + process + ")";
        List<String> hidden = hidden();
        List<String> renamings = Stream.concat(renamings(requests, Label.IN), renamings(responses, Label.OUT))
                .toList();
        if (!hidden.isEmpty()) {
            term += " / {" + String.join(", ", hidden) + "}";
        }
        if (!renamings.isEmpty()) {
            term = (hidden.isEmpty() ? term : "(" + term + ")") + "[" + String.join(", ", renamings) + "]";
        }
        return name + " = " + term + ";";
    }

    /** A whole family is hidden by its pattern, which still fits when a constant changes. */
    private List<String> hidden() {
        List<ActionChoice> hidden = new ArrayList<>();
        families(actions).forEach((pattern, members) -> {
            List<ActionChoice> left = members.stream()
                    .filter(action -> !covers(requests, action) && !covers(responses, action))
                    .toList();
            hidden.addAll(left.size() == members.size() ? List.of(pattern) : left);
        });
        return hidden.stream().map(ActionChoice::toString).toList();
    }

    private static Stream<String> renamings(List<ActionChoice> picked, Label target) {
        return picked.stream()
                .filter(choice -> !choice.equals(ActionChoice.of(target.actionName())))
                .filter(choice -> choice.isFamily() || !picked.contains(choice.family()))
                .map(choice -> choice + " -> " + target);
    }

    private static boolean covers(List<ActionChoice> picked, ActionChoice action) {
        return picked.contains(action) || picked.contains(action.family());
    }

    private static Map<ActionChoice, List<ActionChoice>> families(List<ActionName> actions) {
        return actions.stream()
                .map(ActionChoice::of)
                .collect(Collectors.groupingBy(ActionChoice::family, LinkedHashMap::new, Collectors.toList()));
    }
}
