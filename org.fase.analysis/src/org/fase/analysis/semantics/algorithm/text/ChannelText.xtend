package org.fase.analysis.semantics.algorithm.text

import java.util.List
import org.fase.dsl.pafas.Channel

/** Writes a channel: a queue with a parameter for each field of each place, beside the clock of its oldest message. */
package class ChannelText extends CellText {
    val Channel channel
    val int capacity
    val String queue
    val String clock

    /** The indices of a sum over all messages. */
    val List<Snippet> message

    new(Channel channel, int capacity, List<SumRange> sums, FreshNames names) {
        super(channel, channel.dimensions, sums, names)
        this.channel = channel
        this.capacity = capacity
        this.queue = names.fresh(name + "Queue")
        this.clock = names.fresh(name + "Clock")
        this.message = parameters("m", sums.size)
    }

    override List<String> accesses() {
        return #[pattern("send", message.size), pattern("receive", message.size)]
    }

    override String definitions() {
        val String empty = call(queue, #[Snippet.ZERO] + freePlaces(capacity))
        val Iterable<Snippet> sent = indices + valuesAt(message)
        return '''
            «element» = («empty» ||{«pattern("start", message.size)», «pattern("take", message.size + 1)»} «call(clock, #[Snippet.ZERO])»)
                [«action("start", indices + ranges(message))» -> «action("send", sent)»,
                 «action("take", indices + ranges(message) + #[Snippet.number("*")])» -> «action("receive", sent)»];
            «queueDefinition»
            «clockDefinition»'''
    }

    override protected String element() {
        return call(name, #[])
    }

    /** A send into the empty queue is a start. A receive is a take, whose last index says whether a message is left. */
    private def String queueDefinition() {
        val Snippet length = parameters("n", 1).head
        val List<List<Snippet>> places = (1 .. capacity).map [ int place |
            parameters("at" + place + if (message.size > 1) "_" else "", message.size)
        ].toList
        val Iterable<Snippet> filled = (1 ..< capacity).flatMap [ int place |
            val Snippet isFirstFree = Snippet.compare(length, "==", Snippet.number(place.toString))
            (0 ..< message.size).map[int field|Snippet.choose(isFirstFree, message.get(field), places.get(place).get(field))]
        ]
        val String take = action("take", indices + places.head + #[Snippet.compare(length, ">", Snippet.ONE)])
        val String shorter = call(queue, #[Snippet.number(length + " - 1")] + places.tail.flatten + freePlaces(1))
        val String single = call(queue, #[Snippet.ONE] + message + freePlaces(capacity - 1))
        val String longer = call(queue, #[length.plusOne] + places.head + filled)
        return '''
            «call(queue, #[length] + places.flatten)» =
                if («length» > 0) _«take».«shorter»
              + if («length» == 0) «sum(message)»_«action("start", indices + message)».«single»
              + if («length» > 0 && «length» < «capacity») «sum(message)»_«action("send", indices + valuesAt(message))».«longer»;'''
    }

    private def String clockDefinition() {
        val List<Snippet> runs = parameters("runs", 1)
        val List<Snippet> more = parameters("more", 1)
        val String delay = if (channel.delay === null) "" else '''<«expressions.of(channel.delay).within(Snippet.Binding.SUM)»>'''
        return '''
            «call(clock, runs)» =
                if («runs.head» == 0) «sum(message)»_«action("start", indices + message)».«call(clock, #[Snippet.ONE])»
                else «sum(message)»sum(«more.head» : 0..1) «action("take", indices + message + more)»«delay».«call(clock, more)»;'''
    }

    private def Iterable<Snippet> freePlaces(int count) {
        return (0 ..< count * message.size).map[Snippet.ZERO]
    }
}
