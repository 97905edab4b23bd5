package org.fase.dsl.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fase.dsl.pafas.PafasPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Fails when the grammar gets a form that a visitor does not know. */
class VisitorsTest {
    static Stream<Arguments> forms() {
        var visitors = Map.of(
                PafasPackage.Literals.TERM, TermVisitor.class,
                PafasPackage.Literals.EXPRESSION, ExpressionVisitor.class,
                PafasPackage.Literals.PROPERTY, PropertyVisitor.class,
                PafasPackage.Literals.POSTFIX_OPERATOR, PostfixVisitor.class,
                PafasPackage.Literals.SET_MEMBER, MemberVisitor.class);
        return visitors.entrySet().stream()
                .flatMap(each -> concreteForms(each.getKey())
                        .map(form -> Arguments.of(form.getName(), each.getKey(), each.getValue())));
    }

    private static Stream<EClass> concreteForms(EClass kind) {
        var classes = PafasPackage.eINSTANCE.getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .toList();
        return classes.stream()
                .filter(form -> kind.isSuperTypeOf(form)
                        && classes.stream()
                                .noneMatch(other -> other.getESuperTypes().contains(form)));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void eachFormHasAMethodOfItsOwn(String name, EClass kind, Class<?> visitor) throws ReflectiveOperationException {
        var form = (EClass) PafasPackage.eINSTANCE.getEClassifier(name);
        var reporter = Proxy.newProxyInstance(
                visitor.getClassLoader(),
                new Class<?>[] {visitor},
                (proxy, method, arguments) -> method.getName().equals("visit")
                        ? InvocationHandler.invokeDefault(proxy, method, arguments)
                        : method.getParameterTypes()[0]);
        assertEquals(
                form.getInstanceClass(),
                visitor.getMethod("visit", kind.getInstanceClass()).invoke(reporter, EcoreUtil.create(form)));
    }

    /** These are told apart without a visitor, by the linker, the checks and the index. */
    @Test
    void theKindsOfDeclarationAreTheKnownOnes() {
        assertEquals(
                Set.of("Constant", "Enumeration", "NamedSet", "Counter", "Definition", "Algorithm"),
                concreteForms(PafasPackage.Literals.DECLARATION)
                        .map(EClass::getName)
                        .collect(Collectors.toSet()));
    }
}
