package org.fase.analysis.semantics.algorithm.text

import java.util.ArrayList
import java.util.HashMap
import java.util.List
import java.util.Map
import org.eclipse.emf.ecore.EObject
import org.fase.analysis.semantics.algorithm.Extent
import org.fase.analysis.semantics.algorithm.equations.Hazards
import org.fase.analysis.semantics.algorithm.text.Snippet.Binding
import org.fase.dsl.pafas.Arithmetic
import org.fase.dsl.pafas.ArithmeticOperator
import org.fase.dsl.pafas.Booleans
import org.fase.dsl.pafas.Comparison
import org.fase.dsl.pafas.Conjunction
import org.fase.dsl.pafas.Constant
import org.fase.dsl.pafas.Disjunction
import org.fase.dsl.pafas.EnumerationRange
import org.fase.dsl.pafas.Expression
import org.fase.dsl.pafas.IndexRange
import org.fase.dsl.pafas.Interval
import org.fase.dsl.pafas.Literal
import org.fase.dsl.pafas.LocalVariable
import org.fase.dsl.pafas.Minus
import org.fase.dsl.pafas.Not
import org.fase.dsl.pafas.Parameter
import org.fase.dsl.pafas.Quantifier
import org.fase.dsl.pafas.Range
import org.fase.dsl.pafas.Reference
import org.fase.dsl.pafas.StoredVariable
import org.fase.dsl.pafas.Ternary
import org.fase.dsl.syntax.BuiltIns

/** Writes expressions with a text in the place of each slot, and the conditions under which they fail. Immutable. */
package class ExpressionText {
    val FreshNames names
    val Map<LocalVariable, Extent> extents

    /** A local array has a text for each element, and any other slot has one. */
    val Map<EObject, List<Snippet>> slots

    new(FreshNames names, Map<LocalVariable, Extent> extents, Map<EObject, List<Snippet>> slots) {
        this.names = names
        this.extents = extents
        this.slots = slots
    }

    /** For a place outside any process. */
    new(FreshNames names) {
        this(names, emptyMap, emptyMap)
    }

    def ExpressionText with(EObject slot, List<Snippet> values) {
        val Map<EObject, List<Snippet>> changed = new HashMap(slots)
        changed.put(slot, values)
        return new ExpressionText(names, extents, changed)
    }

    def ExpressionText with(EObject slot, Snippet value) {
        return with(slot, #[value])
    }

    /** The same, with the index of a range under a name of its own. */
    def ExpressionText binding(IndexRange range) {
        return with(range.index, Snippet.number(names.of(range.index, range.index.name)))
    }

    def List<Snippet> valuesOf(EObject slot) {
        return slots.get(slot)
    }

    def Snippet of(Expression expression) {
        return if (slots.containsKey(expression)) slots.get(expression).head else form(expression)
    }

    def List<Snippet> all(List<Expression> expressions) {
        return expressions.map[Expression expression|of(expression)]
    }

    def Snippet low(Range range) {
        return switch range {
            Interval: of(range.low)
            EnumerationRange: Snippet.number(range.target.values.head.name)
            default: Snippet.ZERO
        }
    }

    def Snippet high(Range range) {
        return switch range {
            Interval: of(range.high)
            EnumerationRange: Snippet.number(range.target.values.get(range.target.values.size - 1).name)
            default: Snippet.ONE
        }
    }

    /** Never by the name of an enumeration, which a renaming does not take. */
    def String range(Range range) {
        return low(range) + ".." + high(range)
    }

    /** The initial value of the element with those indices. */
    def Snippet initial(StoredVariable variable, List<Snippet> indices) {
        var ExpressionText inner = this
        for (int position : 0 ..< indices.size) {
            val Parameter index = variable.dimensions.get(position).index
            inner = if (index === null) inner else inner.with(index, indices.get(position))
        }
        return if (variable.initial === null) low(variable.type) else inner.of(variable.initial)
    }

    /** The indices of an element of a local array. */
    def List<Snippet> indicesOf(EObject array, int element) {
        return extents.get(array).indicesOf(element).map[Long index|Snippet.number(index.toString)]
    }

    /** The condition that a use of a local array means that element. */
    def Snippet selects(Reference use, int element) {
        val List<Snippet> indices = indicesOf(use.target, element)
        return Snippet.allOf((0 ..< indices.size).map [ int position |
            Snippet.compare(of(use.indices.get(position)), "==", indices.get(position))
        ].toList)
    }

    /** The conditions under which evaluating the syntax fails. Each may be tested once those before it are false. */
    def List<Snippet> failures(EObject syntax) {
        val List<Snippet> failures = new ArrayList
        if (slots.containsKey(syntax) || Hazards.noneIn(syntax)) {
            return failures
        }
        syntax.eContents.forEach[EObject part|failures.addAll(failures(part))]
        if (syntax instanceof Arithmetic) {
            failures.addAll(all(Hazards.divisors(syntax)).map[Snippet divisor|Snippet.compare(divisor, "==", Snippet.ZERO)])
        } else if (syntax instanceof Reference) {
            val EObject target = syntax.target
            if (target instanceof LocalVariable) {
                failures.addAll(outside(syntax.indices, target.dimensions.map[values]))
            } else if (target instanceof Constant && !syntax.indices.empty) {
                val Snippet length = Snippet.number((target as Constant).items.size.toString)
                failures.add(Snippet.compare(of(syntax.indices.head), "<", Snippet.ZERO))
                failures.add(Snippet.compare(of(syntax.indices.head), ">=", length))
            }
        }
        return failures
    }

    def List<Snippet> outside(List<Expression> values, List<Range> ranges) {
        return (0 ..< values.size).flatMap [ int position |
            outside(of(values.get(position)), EvidentRange.of(values.get(position)), ranges.get(position))
        ].toList
    }

    /** The conditions under which a value is outside a range, but for those that are evidently false. */
    def List<Snippet> outside(Snippet value, EvidentRange evident, Range range) {
        val List<Snippet> failures = new ArrayList
        val EvidentRange allowed = EvidentRange.of(range)
        if (!(range instanceof Booleans) && !allowed.low.isAtMost(evident.low)) {
            failures.add(Snippet.compare(value, "<", low(range)))
        }
        if (!(range instanceof Booleans) && !evident.high.isAtMost(allowed.high)) {
            failures.add(Snippet.compare(value, ">", high(range)))
        }
        return failures
    }

    private def dispatch Snippet form(Literal it) {
        return Snippet.number(value.toString)
    }

    private def dispatch Snippet form(Reference it) {
        if (target instanceof Parameter || target instanceof LocalVariable) {
            val List<Snippet> elements = slots.get(target)
            var Snippet picked = if (elements.empty) Snippet.ZERO else elements.get(elements.size - 1)
            for (int element : Math.max(0, elements.size - 1) >.. 0) {
                picked = Snippet.choose(selects(it, element), elements.get(element), picked)
            }
            return picked
        }
        if (BuiltIns.TRUTH_VALUES.contains(target)) {
            return if (target === BuiltIns.TRUE) Snippet.ONE else Snippet.ZERO
        }
        return Snippet.number(
            if (indices.empty) Snippet.call(target.name, all(arguments)) else '''«target.name»[«of(indices.head)»]''')
    }

    private def dispatch Snippet form(Minus it) {
        return Snippet.number("-" + of(operand).within(Binding.FACTOR))
    }

    private def dispatch Snippet form(Not it) {
        val Snippet negated = of(operand)
        return if (negated.isCondition) new Snippet("!" + negated.within(Binding.FACTOR), Binding.FACTOR, true)
            else Snippet.compare(negated, "==", Snippet.ZERO)
    }

    private def dispatch Snippet form(Arithmetic it) {
        val boolean adds = operators.head == ArithmeticOperator.ADD || operators.head == ArithmeticOperator.SUBTRACT
        val Binding binding = if (adds) Binding.SUM else Binding.PRODUCT
        val Binding tighter = if (adds) Binding.PRODUCT else Binding.FACTOR
        val StringBuilder text = new StringBuilder(of(operands.head).within(binding))
        for (int index : 0 ..< operators.size) {
            text.append(" " + operators.get(index).literal + " " + of(operands.get(index + 1)).within(tighter))
        }
        return new Snippet(text.toString, binding, false)
    }

    private def dispatch Snippet form(Comparison it) {
        return Snippet.compare(of(left), operator.literal, of(right))
    }

    private def dispatch Snippet form(Conjunction it) {
        return Snippet.allOf(all(operands))
    }

    private def dispatch Snippet form(Disjunction it) {
        return Snippet.anyOf(all(operands))
    }

    private def dispatch Snippet form(Ternary it) {
        var Snippet chosen = of(operands.get(operands.size - 1))
        for (var int index = operands.size - 3; index >= 0; index -= 2) {
            chosen = Snippet.choose(of(operands.get(index)), of(operands.get(index + 1)), chosen)
        }
        return chosen
    }

    private def dispatch Snippet form(Quantifier it) {
        var ExpressionText inner = this
        val List<String> indices = new ArrayList
        for (IndexRange range : ranges) {
            val String values = inner.range(range.values)
            inner = inner.binding(range)
            indices.add('''«inner.valuesOf(range.index).head» : «values»''')
        }
        val String word = if (universal) "all" else "some"
        return new Snippet('''«word»(«indices.join(", ")») («inner.of(body).asCondition»)''', Binding.FACTOR, true)
    }
}
