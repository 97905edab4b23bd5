package org.fase.analysis.reference;

import static org.fase.analysis.reference.RunError.Kind.INDEX_OUT_OF_RANGE;
import static org.fase.analysis.reference.RunError.Kind.VALUE_OUT_OF_RANGE;
import static org.fase.analysis.reference.Values.CONSTANTS;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fase.dsl.pafas.Algorithm;
import org.fase.dsl.pafas.Channel;

/**
 * What the processes of an algorithm share.
 *
 * @param queues those of the channels that are not empty
 */
record Memory(Variables variables, Map<Cell, Queue> queues) {
    /** @param clock for how long the first message has been the oldest, up to the channel's delay */
    record Queue(List<List<Long>> messages, long clock) {}

    private static final Queue EMPTY = new Queue(List.of(), 0);

    static Memory start(Algorithm algorithm) {
        return new Memory(Variables.declare(algorithm.getVariables(), CONSTANTS), Map.of());
    }

    static void checkChannel(Cell channel) {
        var dimensions = declaration(channel).getDimensions();
        for (int index = 0; index < dimensions.size(); index++) {
            RunError.check(
                    CONSTANTS
                            .of(dimensions.get(index))
                            .contains(channel.indices().get(index)),
                    INDEX_OUT_OF_RANGE);
        }
    }

    static void checkMessage(Cell channel, List<Long> message) {
        var fields = declaration(channel).getFields();
        for (int index = 0; index < fields.size(); index++) {
            RunError.check(CONSTANTS.of(fields.get(index)).contains(message.get(index)), VALUE_OUT_OF_RANGE);
        }
    }

    List<List<Long>> messages(Cell channel) {
        return queue(channel).messages();
    }

    boolean isFull(Cell channel) {
        return messages(channel).size() == CONSTANTS.of(declaration(channel).getCapacity());
    }

    boolean isDue(Cell channel) {
        return queue(channel).clock() == delay(channel);
    }

    Memory with(Variables others) {
        return new Memory(others, queues);
    }

    Memory afterSending(Cell channel, List<Long> message) {
        var longer =
                Stream.concat(messages(channel).stream(), Stream.of(message)).toList();
        return with(channel, new Queue(longer, queue(channel).clock()));
    }

    Memory afterReceiving(Cell channel) {
        return with(channel, new Queue(messages(channel).stream().skip(1).toList(), 0));
    }

    Memory delayed() {
        Map<Cell, Queue> older = new HashMap<>(queues);
        older.replaceAll((channel, queue) -> new Queue(queue.messages(), Math.min(queue.clock() + 1, delay(channel))));
        return new Memory(variables, older);
    }

    private Memory with(Cell channel, Queue queue) {
        Map<Cell, Queue> others = Values.changed(queues, channel, queue);
        others.remove(channel, EMPTY);
        return new Memory(variables, others);
    }

    private Queue queue(Cell channel) {
        return queues.getOrDefault(channel, EMPTY);
    }

    private static long delay(Cell channel) {
        var delay = declaration(channel).getDelay();
        return delay == null ? 1 : CONSTANTS.of(delay);
    }

    private static Channel declaration(Cell channel) {
        return (Channel) channel.declaration();
    }
}
