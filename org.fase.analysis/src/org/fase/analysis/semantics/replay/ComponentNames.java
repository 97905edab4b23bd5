package org.fase.analysis.semantics.replay;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.fase.analysis.semantics.network.Component;
import org.fase.analysis.semantics.network.Network;
import org.fase.analysis.semantics.term.CallText;
import org.fase.analysis.semantics.term.Relabelled;
import org.fase.analysis.semantics.term.TermShape;

/**
 * Names each component after the call that it starts as. Arguments mostly hold data that will change, so only the
 * first few are kept that tell it from its namesakes: {@code Phil(0)} for {@code Phil(0, 0, 1)}. Components that start
 * as the very same call get a number, as in {@code Cell #1}.
 */
final class ComponentNames {
    private static final CallText NAMELESS = new CallText("Process", List.of());

    private ComponentNames() {}

    static List<String> of(Network network) {
        List<CallText> calls = new ArrayList<>();
        Map<String, List<CallText>> namesakes = new LinkedHashMap<>();
        for (Component component : network.components()) {
            CallText call = TermShape.nameOf(component.leaf().term()).orElse(NAMELESS);
            calls.add(call);
            namesakes.computeIfAbsent(call.name(), name -> new ArrayList<>()).add(call);
        }
        Map<String, Integer> kept = new LinkedHashMap<>();
        namesakes.forEach((name, group) -> kept.put(name, argumentsNeeded(group)));
        Map<CallText, List<Component>> alike = new LinkedHashMap<>();
        for (int index = 0; index < calls.size(); index++) {
            CallText call = calls.get(index);
            alike.computeIfAbsent(call.shortened(kept.get(call.name())), key -> new ArrayList<>())
                    .add(network.component(index));
        }
        String[] names = new String[calls.size()];
        alike.forEach((call, group) -> {
            List<Long> numbers = numbers(group);
            for (int index = 0; index < group.size(); index++) {
                names[group.get(index).leaf().component()] = call + (group.size() > 1 ? " #" + numbers.get(index) : "");
            }
        });
        return List.of(names);
    }

    private static int argumentsNeeded(List<CallText> calls) {
        long different = calls.stream().distinct().count();
        int count = 0;
        while (differentWith(count, calls) < different) {
            count++;
        }
        return count;
    }

    private static long differentWith(int arguments, List<CallText> calls) {
        return calls.stream().map(call -> call.shortened(arguments)).distinct().count();
    }

    /** The cell that is relabelled to write(0) should be number 0, so such indices are taken if they all differ. */
    private static List<Long> numbers(List<Component> group) {
        List<Long> indices = group.stream()
                .flatMap(component -> firstIndex(component).stream().boxed())
                .distinct()
                .toList();
        return indices.size() == group.size()
                ? indices
                : LongStream.rangeClosed(1, group.size()).boxed().toList();
    }

    private static OptionalLong firstIndex(Component component) {
        return component.leaf().term() instanceof Relabelled relabelled
                ? relabelled.function().firstImageIndex()
                : OptionalLong.empty();
    }
}
