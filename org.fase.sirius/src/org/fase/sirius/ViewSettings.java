package org.fase.sirius;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;

/** The filters and layers that are switched on in a diagram. They go by name, as each session has its own copies. */
record ViewSettings(Set<String> filters, Set<String> layers) {
    private static final String FILTERS = "activatedFilters";
    private static final String LAYERS = "activatedLayers";

    static ViewSettings of(EObject diagram) {
        return new ViewSettings(names(diagram, FILTERS), names(diagram, LAYERS));
    }

    void applyLayersTo(EObject diagram) {
        List<EObject> kept = named(Features.list(diagram, LAYERS), layers);
        Features.set(diagram, LAYERS, kept);
    }

    void applyFiltersTo(EObject diagram) {
        Features.set(
                diagram, FILTERS, named(Features.list(Features.object(diagram, "description"), "filters"), filters));
    }

    private static List<EObject> named(List<EObject> all, Set<String> names) {
        return all.stream().filter(each -> names.contains(name(each))).toList();
    }

    private static Set<String> names(EObject diagram, String feature) {
        return Features.list(diagram, feature).stream().map(ViewSettings::name).collect(Collectors.toSet());
    }

    private static String name(EObject description) {
        return (String) Features.get(description, "name");
    }
}
