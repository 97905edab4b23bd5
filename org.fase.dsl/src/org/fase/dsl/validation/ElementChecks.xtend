package org.fase.dsl.validation

import java.util.HashSet
import java.util.List
import java.util.Set
import org.eclipse.emf.ecore.EObject
import org.fase.dsl.graph.Contents
import org.fase.dsl.pafas.Action
import org.fase.dsl.pafas.ActionPattern
import org.fase.dsl.pafas.Call
import org.fase.dsl.pafas.Callable
import org.fase.dsl.pafas.Choice
import org.fase.dsl.pafas.Definition
import org.fase.dsl.pafas.Expression
import org.fase.dsl.pafas.Named
import org.fase.dsl.pafas.NamedSet
import org.fase.dsl.pafas.Parallel
import org.fase.dsl.pafas.Parameter
import org.fase.dsl.pafas.Recursion
import org.fase.dsl.pafas.Reference
import org.fase.dsl.pafas.Relabelling
import org.fase.dsl.pafas.Renaming
import org.fase.dsl.pafas.Variable
import org.fase.dsl.parser.Lexeme
import org.fase.dsl.parser.Scanner
import org.fase.dsl.parser.Spelling
import org.fase.dsl.problem.Codes
import org.fase.dsl.problem.ModelProblems
import org.fase.dsl.scoping.Namespace
import org.fase.dsl.source.Positions

import static org.fase.dsl.problem.Wording.count
import static org.fase.dsl.problem.Wording.quote

/** The checks that need to see only one element and the declarations it names. */
class ElementChecks {
    val Set<Named> doubtful
    val ModelProblems problems

    new(Set<Named> doubtful, ModelProblems problems) {
        this.doubtful = doubtful
        this.problems = problems
    }

    /** The elements must be free of syntax errors. */
    def void checkAll(List<EObject> elements) {
        for (EObject element : elements) {
            check(element)
        }
    }

    private def dispatch void check(Definition definition) {
        checkInitial(definition)
        if (!definition.parameters.empty) {
            checkParameters(definition)
        }
    }

    private def dispatch void check(Recursion recursion) {
        checkInitial(recursion)
    }

    private def dispatch void check(NamedSet set) {
        checkInitial(set)
    }

    private def dispatch void check(Call call) {
        val Callable target = call.target
        val List<Parameter> parameters = if (target instanceof Definition) target.parameters else #[]
        if (target === null || doubtful.contains(target) || parameters.size == call.arguments.size) {
            return
        }
        val String signature = if (parameters.empty) "" else ''' («parameters.map[name].join(", ")»)'''
        val String expected = count(parameters.size, "argument", "arguments") + signature
        val String given = if (call.arguments.empty) "none" else String.valueOf(call.arguments.size)
        problems.error(Codes.ARGUMENT_COUNT, '''«quote(target.name)» takes «expected», but is given «given».''',
            Positions.of(call))
    }

    private def dispatch void check(Action action) {
        if (!action.indices.empty) {
            checkTakesIndices(action, action.name)
        }
    }

    private def dispatch void check(ActionPattern pattern) {
        if (pattern.name == Spelling.TAU) {
            problems.error(Codes.MISUSED_TAU,
                "'tau' is internal and cannot be in a set: it is never synchronised or hidden.", Positions.of(pattern))
        } else if (!pattern.indices.empty) {
            checkTakesIndices(pattern, pattern.name)
        }
    }

    private def dispatch void check(Relabelling relabelling) {
        val Set<String> relabelled = new HashSet
        for (Renaming renaming : relabelling.renamings) {
            val Action from = renaming.from
            if (from.name == Spelling.TAU) {
                problems.error(Codes.MISUSED_TAU, "'tau' is internal and cannot be relabelled.", Positions.of(from))
            } else if (!relabelled.add(spelling(from))) {
                problems.error(Codes.RELABELLED_TWICE,
                    '''«quote(Positions.text(from))» is relabelled twice in one bracket.''', Positions.of(from))
            }
        }
    }

    private def dispatch void check(Choice choice) {
        Grouping.check(choice, problems)
    }

    private def dispatch void check(Parallel parallel) {
        Grouping.check(parallel, problems)
    }

    private def dispatch void check(Expression expression) {
        ExpressionTypes.check(expression, problems)
    }

    private def dispatch void check(EObject other) {}

    private def void checkInitial(Named named) {
        if (Spelling.startsUpperCase(named.name)) {
            return
        }
        val String better = Spelling.capitalised(named.name)
        val boolean mends = Spelling.startsUpperCase(better)
        val String advice = if (mends) '''write «quote(better)»''' else '''put one before «quote(named.name)»'''
        val List<String> data = if (mends) #[better] else #[]
        problems.error(Codes.LOWER_CASE_NAME,
            '''The name of a «Namespace.of(named).noun» starts with an upper-case letter: «advice».''',
            Positions.ofName(named), data)
    }

    private def void checkParameters(Definition definition) {
        val Set<Variable> used = new HashSet
        for (Reference reference : Contents.of(definition, Reference)) {
            used.add(reference.target)
        }
        // An unknown name may be a parameter, mistyped.
        val boolean allKnown = !used.contains(null)
        val Set<String> names = new HashSet
        for (Parameter parameter : definition.parameters) {
            if (!names.add(parameter.name)) {
                problems.error(Codes.DUPLICATE_NAME,
                    '''«quote(definition.name)» already has a parameter «quote(parameter.name)».''',
                    Positions.of(parameter))
            } else if (allKnown && !used.contains(parameter)) {
                problems.warning(Codes.UNUSED_PARAMETER, '''The parameter «quote(parameter.name)» is unused.''',
                    Positions.of(parameter))
            }
        }
    }

    private def void checkTakesIndices(EObject action, String name) {
        if (name == Spelling.TAU) {
            problems.error(Codes.MISUSED_TAU, "'tau' is the one internal action, and takes no indices.",
                Positions.of(action))
        } else if (name == Spelling.OMEGA) {
            problems.error(Codes.INDEXED_OMEGA, "'omega' is an observer's success, and takes no indices.",
                Positions.of(action))
        }
    }

    /** Actions that are written alike are equal whatever the parameters are; others are compared while exploring. */
    private static def String spelling(Action action) {
        val StringBuilder spelling = new StringBuilder
        for (Lexeme lexeme : Scanner.scan(Positions.text(action))) {
            if (!lexeme.hidden) {
                spelling.append(lexeme.text)
            }
        }
        return spelling.toString
    }
}
