package org.fase.dsl.validation

import java.util.HashSet
import java.util.List
import java.util.Set
import org.eclipse.emf.ecore.EObject
import org.fase.dsl.graph.Contents
import org.fase.dsl.pafas.Action
import org.fase.dsl.pafas.ActionPattern
import org.fase.dsl.pafas.Algorithm
import org.fase.dsl.pafas.Booleans
import org.fase.dsl.pafas.Call
import org.fase.dsl.pafas.ChannelReference
import org.fase.dsl.pafas.Choice
import org.fase.dsl.pafas.Constant
import org.fase.dsl.pafas.Counter
import org.fase.dsl.pafas.Declaration
import org.fase.dsl.pafas.Definition
import org.fase.dsl.pafas.Expression
import org.fase.dsl.pafas.IndexPattern
import org.fase.dsl.pafas.IndexRange
import org.fase.dsl.pafas.Indexed
import org.fase.dsl.pafas.LocalVariable
import org.fase.dsl.pafas.Named
import org.fase.dsl.pafas.NamedSet
import org.fase.dsl.pafas.Parallel
import org.fase.dsl.pafas.Parameter
import org.fase.dsl.pafas.Quantifier
import org.fase.dsl.pafas.Read
import org.fase.dsl.pafas.Receive
import org.fase.dsl.pafas.Recursion
import org.fase.dsl.pafas.Reference
import org.fase.dsl.pafas.Relabelling
import org.fase.dsl.pafas.Renaming
import org.fase.dsl.pafas.Send
import org.fase.dsl.pafas.SetMember
import org.fase.dsl.pafas.Statement
import org.fase.dsl.pafas.StoredVariable
import org.fase.dsl.pafas.Variable
import org.fase.dsl.parser.Lexeme
import org.fase.dsl.parser.Scanner
import org.fase.dsl.parser.Spelling
import org.fase.dsl.problem.Codes
import org.fase.dsl.problem.ModelProblems
import org.fase.dsl.scoping.Namespace
import org.fase.dsl.source.Positions
import org.fase.dsl.syntax.ActionPatterns
import org.fase.dsl.syntax.Binders

import static org.fase.dsl.problem.Wording.quote
import static org.fase.dsl.problem.Wording.withArticle

/** The checks that need to see only one element and the declarations it names. */
class ElementChecks {
    val Set<Named> doubtful
    val ModelProblems problems
    val ExpressionTypes types

    new(Set<Named> doubtful, ModelProblems problems) {
        this.doubtful = doubtful
        this.problems = problems
        types = new ExpressionTypes(doubtful, problems)
    }

    /** The elements must be free of syntax errors. */
    def void checkAll(List<EObject> elements) {
        for (EObject element : elements) {
            check(element)
        }
    }

    private def dispatch void check(Definition definition) {
        checkInitial(definition)
        checkParameters(definition, definition.parameters)
    }

    private def dispatch void check(Constant constant) {
        checkParameters(constant, constant.parameters)
        if (!constant.parameters.empty && !constant.items.empty) {
            problems.error(Codes.TYPE_MISMATCH,
                "A function gives one integer, not a list. Name the list, and pick an item: const f(i) = Cost[i];",
                Positions.ofName(constant))
        }
    }

    private def dispatch void check(Indexed indexed) {
        checkDistinct(indexed.ranges.map[IndexRange range|range.index])
    }

    private def dispatch void check(Quantifier quantifier) {
        checkDistinct(quantifier.ranges.map[IndexRange range|range.index])
    }

    private def dispatch void check(Counter counter) {
        checkParameters(counter, counter.parameters)
    }

    private def dispatch void check(Algorithm algorithm) {
        checkInitial(algorithm)
    }

    private def dispatch void check(StoredVariable variable) {
        checkDistinct(variable.dimensions.map[IndexRange range|range.index].filterNull.toList)
        if (variable instanceof LocalVariable) {
            StatementPlaces.check(variable, problems)
        }
    }

    private def dispatch void check(Booleans type) {
        StatementPlaces.check(type, problems)
    }

    private def dispatch void check(Statement statement) {
        StatementPlaces.check(statement, problems)
    }

    private def dispatch void check(ChannelReference use) {
        if (use.target !== null && !doubtful.contains(use.target)) {
            val EObject statement = use.eContainer
            val int fields = if (statement instanceof Send) statement.fields.size else (statement as Receive).targets.size
            Arities.check(use, fields, problems)
        }
    }

    private def dispatch void check(Read read) {
        val ActionPattern open = ActionPatterns.of(read.set).findFirst[ActionPattern it|indices.exists[any]]
        if (open !== null) {
            val boolean isNamed = open.eContainer !== read.set
            val String where = if (isNamed) " of a named set" else ""
            problems.error(Codes.UNBOUNDED_READ,
                '''A read lists the actions that it offers, so it takes no '*': give «quote(Positions.text(open))»«where» a range such as 0..N.''',
                Positions.of(if (isNamed) read.set else open))
        }
    }

    private def dispatch void check(IndexPattern pattern) {
        if (pattern.index === null) {
            return
        }
        if (!(pattern.eContainer.eContainer instanceof Renaming)) {
            problems.error(Codes.MISPLACED_INDEX,
                "Only the left side of a renaming can name an index. In a set, write the range alone: a(0..N).",
                Positions.of(pattern))
        } else if (pattern.high === null && !isUnknownName(pattern.low)) {
            problems.error(Codes.MISPLACED_INDEX, '''An index needs a range, as in «pattern.index.name» : 0..N.''',
                Positions.of(pattern))
        }
    }

    private def dispatch void check(Recursion recursion) {
        checkInitial(recursion)
    }

    private def dispatch void check(NamedSet set) {
        checkInitial(set)
    }

    private def dispatch void check(Call call) {
        if (call.target !== null && !doubtful.contains(call.target)) {
            Arities.check(call, problems)
        }
    }

    private def dispatch void check(Reference reference) {
        if (reference.target !== null && !doubtful.contains(reference.target) && VariableUses.check(reference, problems) &&
            Arities.check(reference, problems)) {
            types.check(reference)
        }
    }

    private def dispatch void check(Action action) {
        if (!action.indices.empty) {
            checkTakesIndices(action, action.name)
        }
        if (action.urgent && action.bound !== null) {
            problems.error(Codes.URGENT_WITH_BOUND,
                '''An urgent prefix has no time left: write _«action.name» for the bound 0, or leave out the '_'.''',
                Positions.of(action))
        } else if (action.urgent && action.unbounded) {
            problems.error(Codes.URGENT_WITH_BOUND,
                "A prefix with <*> is never urgent: leave out either the '_' or the '<*>'.", Positions.of(action))
        }
    }

    private def dispatch void check(ActionPattern pattern) {
        checkDistinct(Binders.indicesOf(pattern))
        if (pattern.name == Spelling.TAU) {
            val String message = if (pattern.eContainer instanceof Renaming)
                    "'tau' is internal and cannot be relabelled."
                else
                    "'tau' is internal and cannot be in a set: it is never synchronised or hidden."
            problems.error(Codes.MISUSED_TAU, message, Positions.of(pattern))
        } else if (!pattern.indices.empty) {
            checkTakesIndices(pattern, pattern.name)
        }
    }

    private def dispatch void check(Relabelling relabelling) {
        val Set<String> relabelled = new HashSet
        for (Renaming renaming : relabelling.renamings) {
            val SetMember from = renaming.from
            if (!relabelled.add(spelling(from))) {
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
        types.check(expression)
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
            '''The name of «withArticle(Namespace.nounOf(named))» starts with an upper-case letter: «advice».''',
            Positions.ofName(named), data)
    }

    /** It has an error of its own, and may have been meant as a range. */
    private static def boolean isUnknownName(Expression expression) {
        return if (expression instanceof Reference) expression.target === null else false
    }

    private def void checkDistinct(List<Parameter> indices) {
        val Set<String> names = new HashSet
        for (Parameter index : indices) {
            if (!names.add(index.name)) {
                problems.error(Codes.DUPLICATE_NAME, '''There is already an index «quote(index.name)» here.''',
                    Positions.of(index))
            }
        }
    }

    private def void checkParameters(Declaration definition, List<Parameter> parameters) {
        if (parameters.empty) {
            return
        }
        val Set<Variable> used = new HashSet
        for (Reference reference : Contents.of(definition, Reference)) {
            used.add(reference.target)
        }
        // An unknown name may be a parameter, mistyped.
        val boolean allKnown = !used.contains(null)
        val Set<String> names = new HashSet
        for (Parameter parameter : parameters) {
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
    private static def String spelling(SetMember action) {
        val StringBuilder spelling = new StringBuilder
        for (Lexeme lexeme : Scanner.scan(Positions.text(action))) {
            if (!lexeme.hidden) {
                spelling.append(lexeme.text)
            }
        }
        return spelling.toString
    }
}
