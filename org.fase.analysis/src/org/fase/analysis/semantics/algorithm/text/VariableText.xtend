package org.fase.analysis.semantics.algorithm.text

import java.util.List
import org.fase.dsl.pafas.IndexRange
import org.fase.dsl.pafas.SharedVariable

/** Writes a shared variable. An update is the one step of an atomic, and names the value before it and the value after it. */
package class VariableText extends CellText {
    val SharedVariable variable

    new(SharedVariable variable, SumRange sum, FreshNames names) {
        super(variable, variable.dimensions.map[IndexRange dimension|dimension.values], #[sum], names)
        this.variable = variable
    }

    override List<String> accesses() {
        return verbs.sort.map[String verb|pattern(verb, if (verb == "update") 2 else 1)]
    }

    override String definitions() {
        val List<Snippet> held = parameters("v", 1)
        val List<Snippet> bound = parameters("w", 1)
        val List<Snippet> written = valuesAt(bound)
        val List<String> changes = verbs.sort.filter[String verb|verb != "read"].map [ String verb |
            "_" + action(verb, if (verb == "write") indices + written else indices + held + written) + "." + call(name, written)
        ].toList
        val String reads = if (verbs.contains("read")) '''_{«action("read", indices + held)»} |> ''' else ""
        return '''«call(name, held)» = «reads»«IF changes.empty»nil«ELSE»«sum(bound)»«ProcessLayout.choice(changes)»«ENDIF»;'''
    }

    override protected String element() {
        return call(name, #[expressions.initial(variable, indices)])
    }
}
