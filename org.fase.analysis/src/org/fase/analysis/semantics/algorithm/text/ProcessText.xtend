package org.fase.analysis.semantics.algorithm.text

import java.util.ArrayDeque
import java.util.ArrayList
import java.util.Deque
import java.util.HashMap
import java.util.List
import java.util.Map
import java.util.Optional
import org.eclipse.emf.ecore.EObject
import org.fase.analysis.semantics.algorithm.Extent
import org.fase.analysis.semantics.algorithm.equations.Equation
import org.fase.analysis.semantics.algorithm.equations.Equation.Kind
import org.fase.analysis.semantics.algorithm.equations.Equations
import org.fase.analysis.semantics.algorithm.equations.StepPlace
import org.fase.analysis.semantics.algorithm.text.BodyContext.Head
import org.fase.analysis.semantics.algorithm.text.BodyContext.Update
import org.fase.dsl.graph.Contents
import org.fase.dsl.pafas.IndexRange
import org.fase.dsl.pafas.LocalVariable
import org.fase.dsl.pafas.Named
import org.fase.dsl.pafas.Reference
import org.fase.dsl.pafas.StoredVariable
import org.fase.dsl.syntax.BuiltIns

/**
 * Writes the equations of one process as definitions. A step, and a place where paths meet, has a definition, named by its line. The
 * tests and assignments between them are written out where they are reached, so that a statement is about one definition.
 */
package class ProcessText {
    static val int DEEPEST = 6
    static val int LONGEST_VALUE = 48

    val Equations equations
    val Map<LocalVariable, Extent> extents
    val FreshNames global
    val FreshNames local
    val EquationText bodies
    val Head start

    /** For each equation, how many others go on to it. */
    val int[] arrivals

    /** An equation inside an atomic has a definition for each variable that may have been met before it. */
    val Map<Pair<Integer, StoredVariable>, String> named = new HashMap
    val Deque<Pair<Integer, StoredVariable>> unwritten = new ArrayDeque

    new(Equations equations, Map<LocalVariable, Extent> extents, AlgorithmText algorithm, FreshNames names) {
        this.equations = equations
        this.extents = extents
        this.global = names
        this.local = names.copy
        this.bodies = new EquationText(this, algorithm, local)
        this.start = new Head(names.freshUpper(equations.process.name),
            equations.process.ranges.flatMap[IndexRange range|parametersOf(range.index)].toList)
        this.arrivals = newIntArrayOfSize(equations.size)
        val Iterable<Equation> all = (0 ..< equations.size).map[int number|equations.get(number)]
        for (int next : all.filter[kind != Kind.JUMP].flatMap[next] + #[equations.entry]) {
            arrivals.set(pastJumps(next), arrivals.get(pastJumps(next)) + 1)
        }
    }

    /** All instances side by side. */
    def String whole() {
        val List<String> ranges = equations.process.ranges.map [ IndexRange range |
            parametersOf(range.index).head + " : " + indexed.range(range.values)
        ]
        return if (ranges.empty) start.name else '''(par(«ranges.join(", ")») «start»)'''
    }

    def String definitions() {
        val String first = at(equations.entry, BodyContext.atStart(start, initialValues, Optional.empty))
        val Map<StepPlace, List<String>> written = new HashMap
        while (!unwritten.empty) {
            val Pair<Integer, StoredVariable> next = unwritten.remove
            written.computeIfAbsent(StepPlace.of(equations.get(next.key)))[new ArrayList].add(definition(next.key, next.value))
        }
        return '''
            «ProcessLayout.definition(start.toString, first)»
            «FOR StepPlace place : written.keySet.sortBy[range.offset]»
                // «place.text»
                «written.get(place).join("\n")»
            «ENDFOR»
        '''
    }

    def boolean hasSlot(EObject syntax) {
        return equations.slotOf(syntax) != Equations.NO_SLOT
    }

    /** The names of a slot, one for each element. */
    def List<Snippet> parametersOf(EObject slot) {
        if (slot instanceof LocalVariable) {
            val Extent extent = extents.get(slot)
            return (0 ..< extent.size as int).map [ int element |
                Snippet.number(local.of(slot -> element, slot.name + extent.indicesOf(element).join("_").replace("-", "m")))
            ].toList
        }
        return #[Snippet.number(local.of(slot, switch slot {
            Named: slot.name
            IndexRange: "last_" + slot.index.name
            Reference: if (slot.target instanceof LocalVariable) "new_" + slot.target.name else slot.target.name
            default: "value"
        }))]
    }

    /** The process that goes on at an equation: a call of its definition, or its right side. */
    def String at(int target, BodyContext context) {
        val int number = pastJumps(target)
        val Equation equation = equations.get(number)
        if (!needsDefinition(number, context)) {
            return bodies.of(equation, context.deeper)
        }
        val Pair<Integer, StoredVariable> key = number -> context.update.map[variable].orElse(null)
        if (!named.containsKey(key)) {
            unwritten.add(key)
            named.put(key, global.fresh(start.name + StepPlace.of(equation).range.line))
        }
        val Head call = new Head(named.get(key), argumentsAt(number, context.values, context.update))
        // A loop without a step is an error only where a run reaches it.
        return if (context.wouldIdle(call)) bodies.failure(equation, context) else call.toString
    }

    private def boolean needsDefinition(int number, BodyContext context) {
        val Equation equation = equations.get(number)
        if (equation.kind == Kind.END || equation.kind == Kind.BLOCK) {
            return false
        }
        val boolean isStep = !equation.kind.isLocal && !equation.isInsideAtomic
        // All summands of a sum are made at once, so a function that may fail for one of them must wait behind a name.
        val boolean mayFail = context.isGuarded && equation.evaluated.exists[EObject part|callsFunction(part)]
        return isStep || mayFail || equation.kind == Kind.JUMP || arrivals.get(number) > 1 || context.depth >= DEEPEST
            || argumentsAt(number, context.values, context.update).exists[text.length > LONGEST_VALUE]
    }

    private static def boolean callsFunction(EObject syntax) {
        return Contents.of(syntax, Reference).exists[!arguments.empty && !BuiltIns.contains(target)]
    }

    private def String definition(int number, StoredVariable variable) {
        var ExpressionText values = new ExpressionText(local, extents, emptyMap)
        for (EObject slot : liveAt(number)) {
            values = values.with(slot, parametersOf(slot))
        }
        val Optional<Update> update = Optional.ofNullable(variable).map [
            val List<Snippet> indices = (0 ..< dimensions.size).map[int position|parameter("index" + (position + 1))].toList
            new Update(it, indices, parameter("before"), parameter("after"))
        ]
        val Head head = new Head(named.get(number -> variable), argumentsAt(number, values, update))
        val String body = bodies.of(equations.get(number), BodyContext.atStart(head, values, update))
        return ProcessLayout.definition(head.toString, body)
    }

    private def Snippet parameter(String name) {
        return Snippet.number(local.of(name, name))
    }

    private def List<Snippet> argumentsAt(int number, ExpressionText values, Optional<Update> update) {
        val List<Snippet> arguments = new ArrayList
        liveAt(number).forEach[EObject slot|arguments.addAll(values.valuesOf(slot))]
        update.ifPresent[Update open|arguments.addAll(open.indices + #[open.before, open.value])]
        return arguments
    }

    private def Iterable<EObject> liveAt(int number) {
        return equations.slots.filter[EObject slot|equations.isLive(equations.slotOf(slot), number)]
    }

    /** A loop of nothing but jumps stays at one of them. */
    private def int pastJumps(int first) {
        var int number = first
        for (var int passed = 0; passed < equations.size && equations.get(number).kind == Kind.JUMP; passed++) {
            number = equations.get(number).first
        }
        return if (equations.get(number).kind == Kind.JUMP) first else number
    }

    private def ExpressionText indexed() {
        return equations.process.ranges.fold(new ExpressionText(local, extents, emptyMap)) [
            ExpressionText outer, IndexRange range | outer.binding(range)
        ]
    }

    private def ExpressionText initialValues() {
        val ExpressionText indices = indexed
        return equations.process.body.variables.fold(indices) [ ExpressionText values, LocalVariable variable |
            values.with(variable, (0 ..< extents.get(variable).size as int).map [ int element |
                indices.initial(variable, indices.indicesOf(variable, element))
            ].toList)
        ]
    }
}
