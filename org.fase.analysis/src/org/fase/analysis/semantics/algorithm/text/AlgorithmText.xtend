package org.fase.analysis.semantics.algorithm.text

import java.util.ArrayList
import java.util.Collection
import java.util.LinkedHashMap
import java.util.List
import java.util.Map
import java.util.Optional
import org.eclipse.emf.ecore.EObject
import org.fase.analysis.runtime.RunContext
import org.fase.analysis.semantics.algorithm.Declarations
import org.fase.analysis.semantics.algorithm.Extent
import org.fase.analysis.semantics.algorithm.ProcessInstance
import org.fase.analysis.semantics.algorithm.TranslatedAlgorithm
import org.fase.dsl.eval.Bindings
import org.fase.dsl.pafas.Algorithm
import org.fase.dsl.pafas.AlgorithmProcess
import org.fase.dsl.pafas.Channel
import org.fase.dsl.pafas.LocalVariable
import org.fase.dsl.pafas.Named
import org.fase.dsl.pafas.Range
import org.fase.dsl.pafas.SharedVariable
import org.fase.dsl.source.Positions

/** Writes the definitions that an algorithm stands for. They use the constants and enumerations of its model. For one use. */
class AlgorithmText {
    /** A variable's definition costs the square of its number of values, so a sum over more lists only those in use. */
    static val int MOST_VALUES = 64

    val TranslatedAlgorithm translation
    val Declarations declarations
    val Algorithm algorithm
    val RunContext context
    val FreshNames names
    val Map<Named, CellText> cells = new LinkedHashMap
    val Map<Named, List<String>> lists = new LinkedHashMap

    /** Null unless some definition can fail. */
    var String failureName

    /** @param taken the names that the model uses outside the algorithm, and the actions inside it */
    new(TranslatedAlgorithm translation, Collection<String> taken, RunContext context) {
        this.translation = translation
        this.declarations = translation.declarations
        this.algorithm = declarations.algorithm
        this.context = context
        this.names = new FreshNames(taken)
    }

    /** Whether the text lists the values that runs reach, so that a search must have visited all states first. */
    def boolean listsValues() {
        return algorithm.variables.exists[isLarge(#[type])] || algorithm.channels.exists[isLarge(fields)]
    }

    /** The syntax whose constants have shaped the text, which is therefore right for their present values only. */
    def List<EObject> shapedBy() {
        val List<EObject> shaping = new ArrayList
        shaping.addAll(algorithm.channels.map[capacity])
        for (AlgorithmProcess process : algorithm.processes) {
            val Iterable<? extends EObject> dimensions = process.body.variables.flatMap[dimensions]
            if (!dimensions.empty || instancesOf(process).empty) {
                shaping.addAll(process.ranges + dimensions)
            }
        }
        return if (listsValues) #[algorithm] else shaping
    }

    /** @param fixed the values of the constants in {@link #shapedBy} */
    def String write(Map<String, Long> fixed) {
        for (SharedVariable variable : algorithm.variables) {
            cells.put(variable, new VariableText(variable, sums(variable, #[variable.type]).head, names))
        }
        for (Channel channel : algorithm.channels) {
            cells.put(channel, new ChannelText(channel, declarations.placesOf(channel, context), sums(channel, channel.fields), names))
        }
        val List<ProcessText> processes = algorithm.processes.reject[instancesOf(it).empty].map[processText(it)].toList
        val List<String> behaviour = new ArrayList(processes.map[definitions])
        val String accesses = names.freshUpper("Accesses")
        val String running = names.freshUpper("Processes")
        val String memory = names.freshUpper("Memory")
        val String system = '''(«running» ||{«accesses»} «memory») / {«accesses»}'''
        val String guard = fixed.entrySet.map[key + " == " + value].join(" && ")
        return '''
            «IF fixed.empty»
                «algorithm.name» = «system»;
            «ELSE»
                // These definitions are right for these values only. For others, translate the algorithm again.
                «algorithm.name» = if («guard») «system» else «failure(Positions.of(algorithm).line)»;
            «ENDIF»
            «running» = «sideBySide(processes.map[whole])»;
            «memory» = «sideBySide(cells.values.map[whole])»;
            set «accesses» = {«cells.values.flatMap[CellText cell|cell.accesses].join(", ")»};
            «FOR String text : behaviour»

                «text»
            «ENDFOR»
            «FOR Named declaration : cells.keySet»

                // «Positions.oneLineText(declaration)»
                «FOR String list : lists.getOrDefault(declaration, emptyList)»
                    «list»
                «ENDFOR»
                «cells.get(declaration).definitions»
            «ENDFOR»
            «IF failureName !== null»

                // A run that gets here has met an error in that line of the algorithm.
                «failureName»(line) = if (line / 0 == 0) nil;
            «ENDIF»
        '''
    }

    package def CellText cell(Named declaration) {
        return cells.get(declaration)
    }

    /** As it follows an action. */
    package def String bound() {
        return if (algorithm.bound === null) ""
            else '''<«new ExpressionText(names.copy).of(algorithm.bound).within(Snippet.Binding.SUM)»>'''
    }

    package def String failure(int line) {
        failureName = failureName ?: names.fresh("Failure")
        return '''«failureName»(«line»)'''
    }

    private def Iterable<ProcessInstance> instancesOf(AlgorithmProcess process) {
        return declarations.processes.filter[equations.process === process]
    }

    /** One set of definitions serves all instances, so a local array has the elements of each. */
    private def ProcessText processText(AlgorithmProcess process) {
        val Map<LocalVariable, Extent> extents = process.body.variables.toInvertedMap [ LocalVariable variable |
            instancesOf(process).map[storageOf(variable).extent].reduce[Extent one, Extent other|one.widenedBy(other)]
        ]
        return new ProcessText(instancesOf(process).head.equations, extents, this, names)
    }

    private def List<SumRange> sums(Named declaration, List<Range> types) {
        return (0 ..< types.size).map [ int field |
            if (isLarge(types)) listed(declaration, field)
            else new SumRange(new ExpressionText(names.copy).range(types.get(field)), Optional.empty)
        ].toList
    }

    private def SumRange listed(Named declaration, int field) {
        val List<Long> values = translation.valuesOf(declaration, field, context)
        if (values.empty) {
            return new SumRange("0..-1", Optional.empty)
        }
        val String name = names.freshUpper(declaration.name + "Values")
        lists.computeIfAbsent(declaration)[new ArrayList].add('''const «name» = [«values.join(", ")»];''')
        return new SumRange("0.." + (values.size - 1), Optional.of(name))
    }

    private def boolean isLarge(List<Range> types) {
        return new Extent(declarations.types(types, Bindings.EMPTY)).size > MOST_VALUES
    }

    private static def String sideBySide(Iterable<String> operands) {
        return if (operands.empty) "nil" else operands.join(" ||| ")
    }
}
