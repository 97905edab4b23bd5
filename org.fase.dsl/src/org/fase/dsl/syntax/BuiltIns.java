package org.fase.dsl.syntax;

import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.PafasFactory;
import org.fase.dsl.pafas.Parameter;

/** The names that need no declaration. All models link to these same objects, which nobody may change. */
public final class BuiltIns {
    private static final Resource RESOURCE = new ResourceImpl(URI.createURI("pafas:/built-in"));

    public static final Constant MIN = function("min", "a", "b");
    public static final Constant MAX = function("max", "a", "b");
    public static final Constant ABS = function("abs", "a");
    public static final List<Constant> FUNCTIONS = List.of(MIN, MAX, ABS);

    public static final Constant TRUE = function("true");
    public static final Constant FALSE = function("false");
    public static final List<Constant> TRUTH_VALUES = List.of(TRUE, FALSE);

    /** The n of {@code takes at most}: the number of requests. */
    public static final Parameter REQUESTS = parameter("n");

    static {
        RESOURCE.getContents().addAll(FUNCTIONS);
        RESOURCE.getContents().addAll(TRUTH_VALUES);
        RESOURCE.getContents().add(REQUESTS);
    }

    private BuiltIns() {}

    /** Whether it is one of these, and so has no text and no position. */
    public static boolean contains(Named named) {
        return named != null && named.eResource() == RESOURCE;
    }

    private static Constant function(String name, String... parameters) {
        Constant function = PafasFactory.eINSTANCE.createConstant();
        function.setName(name);
        for (String parameter : parameters) {
            function.getParameters().add(parameter(parameter));
        }

        return function;
    }

    private static Parameter parameter(String name) {
        Parameter parameter = PafasFactory.eINSTANCE.createParameter();
        parameter.setName(name);
        return parameter;
    }
}
