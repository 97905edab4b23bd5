package org.fase.help;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;

/** Shows the topic that plugin.xml names after this class. */
public final class ShowTopicHandler extends AbstractHandler implements IExecutableExtension {
    private HelpTopic topic = HelpTopic.MANUAL;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        topic = HelpTopic.valueOf((String) data);
    }

    @Override
    public Object execute(ExecutionEvent event) {
        topic.show();
        return null;
    }
}
