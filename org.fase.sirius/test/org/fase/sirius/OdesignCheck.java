package org.fase.sirius;

import java.io.StringReader;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.rts.RtsPackage;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

/**
 * Checks the expressions of an .odesign against rts.ecore and the service class, each for the type that Sirius
 * evaluates it on. Sirius itself answers a mistake in one by leaving elements out of the diagram.
 */
final class OdesignCheck {
    private static final Pattern MAPPING = Pattern.compile("Mappings\\[name='(\\w+)']");

    private final List<Element> elements;
    private final List<String> faults = new ArrayList<>();
    private final Set<String> usedServices = new HashSet<>();

    private OdesignCheck(String odesign) throws Exception {
        var all = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(odesign)))
                .getElementsByTagName("*");
        elements = IntStream.range(0, all.getLength())
                .mapToObj(i -> (Element) all.item(i))
                .toList();
    }

    static List<String> faults(String odesign) throws Exception {
        var check = new OdesignCheck(odesign);
        check.elements.forEach(check::checkElement);
        services()
                .filter(service -> !check.usedServices.contains(service.getName()))
                .forEach(service -> check.faults.add("unused service " + service.getName()));
        return check.faults;
    }

    private void checkElement(Element element) {
        for (int i = 0; i < element.getAttributes().getLength(); i++) {
            var name = element.getAttributes().item(i).getNodeName();
            var value = element.getAttribute(name);
            if (name.equals("domainClass") && domainClass(element) == null) {
                faults.add("unknown class " + value);
            } else if (name.equals("qualifiedClassName") && !value.equals(RtsServices.class.getName())) {
                faults.add("unknown service class " + value);
            } else if (name.endsWith("Expression") || name.matches("precondition|semanticElements|value")) {
                contexts(element, name).forEach(context -> checkExpression(element, name, context));
            }
        }
        if (element.getTagName().equals("edgeMappings")) {
            var needed = element.hasAttribute("domainClass") ? List.of("source", "target") : List.of("target");
            needed.stream()
                    .filter(end -> !element.hasAttribute(end + "FinderExpression"))
                    .forEach(end -> faults.add(element.getAttribute("name") + " has no " + end + " finder"));
        }
    }

    private void checkExpression(Element element, String attribute, EClass context) {
        var expression = element.getAttribute(attribute);
        if (!expression.matches("\\w+:.*")) {
            return;
        }
        var result = resultOf(expression, context);
        if (result == null) {
            faults.add(expression + " cannot be evaluated on " + context.getName());
        } else if (!expectedResult(element, attribute).isAssignableFrom(result)) {
            faults.add(expression + " gives " + result.getSimpleName() + " as " + attribute);
        }
    }

    /** For a list, the type of its elements. */
    private Class<?> resultOf(String expression, EClass context) {
        var name = expression.substring(expression.indexOf(':') + 1);
        if (expression.startsWith("feature:")) {
            var feature = context.getEStructuralFeature(name);
            return feature == null ? null : feature.getEType().getInstanceClass();
        }
        if (expression.startsWith("service:")) {
            usedServices.add(name);
            return services()
                    .filter(service -> service.getName().equals(name) && service.getParameterCount() == 1)
                    .filter(service -> service.getParameterTypes()[0].isAssignableFrom(context.getInstanceClass()))
                    .map(service -> elementType(service.getGenericReturnType()))
                    .findFirst()
                    .orElse(null);
        }
        return expression.equals("var:self") ? context.getInstanceClass() : null;
    }

    private Class<?> expectedResult(Element element, String attribute) {
        return switch (attribute) {
            case "semanticCandidatesExpression" ->
                domainClass(element) == null
                        ? EObject.class
                        : domainClass(element).getInstanceClass();
            case "sourceFinderExpression", "targetFinderExpression" ->
                mapped(element.getAttribute(attribute.replace("FinderExpression", "Mapping")))
                        .<Class<?>>map(EClass::getInstanceClass)
                        .findFirst()
                        .orElse(EObject.class);
            case "predicateExpression", "semanticConditionExpression", "precondition" -> boolean.class;
            case "semanticElements", "browseExpression" -> EObject.class;
            default -> String.class;
        };
    }

    /** The classes of the objects that the expression in this attribute can be evaluated on. */
    private Stream<EClass> contexts(Element element, String attribute) {
        var start = attribute.equals("semanticCandidatesExpression") ? element.getParentNode() : element;
        for (var node = start; node instanceof Element owner; node = node.getParentNode()) {
            if (owner.hasAttribute("domainClass")) {
                return Stream.ofNullable(domainClass(owner));
            }
            for (var reference : List.of("sourceMapping", "mappings", "appliedOn")) {
                if (owner.hasAttribute(reference)) {
                    return mapped(owner.getAttribute(reference));
                }
            }
            if (owner.getTagName().matches("customization|toolSections")) {
                return elements.stream()
                        .flatMap(any -> Stream.ofNullable(domainClass(any)))
                        .distinct();
            }
        }
        throw new AssertionError("no context for " + attribute + " of " + element.getTagName());
    }

    private Stream<EClass> mapped(String references) {
        var names = MAPPING.matcher(references)
                .results()
                .map(match -> match.group(1))
                .toList();
        return elements.stream()
                .filter(element ->
                        element.getTagName().endsWith("Mappings") && names.contains(element.getAttribute("name")))
                .flatMap(mapping -> Stream.ofNullable(domainClass(mapping)));
    }

    private static EClass domainClass(Element element) {
        var name = element.getAttribute("domainClass");
        var prefix = RtsPackage.eNAME + "::";
        return name.startsWith(prefix)
                        && RtsPackage.eINSTANCE.getEClassifier(name.substring(prefix.length())) instanceof EClass type
                ? type
                : null;
    }

    private static Class<?> elementType(Type type) {
        return (Class<?>) (type instanceof ParameterizedType list ? list.getActualTypeArguments()[0] : type);
    }

    private static Stream<Method> services() {
        return Arrays.stream(RtsServices.class.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()));
    }
}
