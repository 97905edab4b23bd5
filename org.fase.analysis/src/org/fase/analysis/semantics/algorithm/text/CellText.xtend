package org.fase.analysis.semantics.algorithm.text

import java.util.HashSet
import java.util.List
import java.util.Set
import org.fase.dsl.pafas.Named
import org.fase.dsl.pafas.Range

/** What the texts of a shared variable and of a channel have in common. One definition serves all elements of an array. */
package abstract class CellText {
    protected val FreshNames global
    protected val ExpressionText expressions
    protected val String name

    /** The parameters for the indices of an array. */
    protected val List<Snippet> indices

    /** Those of the actions that have been written so far. */
    protected val Set<String> verbs = new HashSet

    val Named declaration
    val FreshNames local
    val List<Range> dimensions
    val List<SumRange> sums

    new(Named declaration, List<Range> dimensions, List<SumRange> sums, FreshNames names) {
        this.declaration = declaration
        this.dimensions = dimensions
        this.sums = sums
        this.global = names
        this.local = names.copy
        this.expressions = new ExpressionText(local)
        this.name = names.freshUpper(declaration.name)
        this.indices = parameters("i", dimensions.size)
    }

    /** The patterns of the actions that it shares with the processes, which must have been written. */
    def List<String> accesses()

    def String definitions()

    /** One element in its initial state. */
    protected def String element()

    /** All elements side by side. */
    def String whole() {
        val Iterable<String> ranges = (0 ..< indices.size).map [ int position |
            indices.get(position) + " : " + expressions.range(dimensions.get(position))
        ]
        return if (indices.empty) element else '''(par(«ranges.join(", ")») «element»)'''
    }

    /** The action of that verb, under a name that no action of the model has. */
    def String action(String verb, Iterable<Snippet> arguments) {
        verbs.add(verb)
        return Snippet.call(global.of(verb -> declaration, verb + "_" + declaration.name), arguments.toList)
    }

    /** The head of a sum over all values, or over all messages, with those indices. */
    def String sum(List<Snippet> bound) {
        return if (sums.empty) "" else '''sum(«ranges(bound).join(", ")») '''
    }

    /** The values that the indices of such a sum stand for. */
    def List<Snippet> valuesAt(List<Snippet> bound) {
        return (0 ..< sums.size).map[int field|sums.get(field).valueAt(bound.get(field))].toList
    }

    protected def Iterable<Snippet> ranges(List<Snippet> bound) {
        return (0 ..< sums.size).map[int field|Snippet.number(bound.get(field) + " : " + sums.get(field).range)]
    }

    protected def String pattern(String verb, int values) {
        return action(verb, (0 ..< indices.size + values).map[Snippet.number("*")])
    }

    /** A definition of this element, in that state. */
    protected def String call(String definition, Iterable<Snippet> state) {
        return Snippet.call(definition, (indices + state).toList)
    }

    protected def List<Snippet> parameters(String stem, int count) {
        return (0 ..< count).map[int position|Snippet.number(local.fresh(if (count == 1) stem else stem + (position + 1)))].toList
    }
}
