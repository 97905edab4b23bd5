package org.fase.analysis.generate;

import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Makes properties repeatable. {@code -Dfase.effort=100} multiplies their tries; {@code -Dfase.seed=7} varies them. */
public final class Seeded implements AroundPropertyHook {
    private static final int EFFORT = Integer.getInteger("fase.effort", 1);

    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
        var attributes = context.attributes();
        attributes.setSeed(Long.toString(Long.getLong("fase.seed", 1)));
        // An example is a property with one try.
        attributes.tries().filter(tries -> tries > 1).ifPresent(tries -> attributes.setTries(tries * EFFORT));
        attributes.setEdgeCases(EdgeCasesMode.NONE);
        return property.execute();
    }
}
