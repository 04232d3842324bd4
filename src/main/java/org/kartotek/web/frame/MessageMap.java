package org.kartotek.web.frame;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.util.AbstractMap;
import java.util.Map;
import java.util.Set;
import org.kartotek.common.Messages;

/**
 * Lets pages read texts as {@code msg['key']}. A resource bundle of Faces would be one file, and would not know the
 * {@code .onPage} wordings.
 */
@Named("msg")
@ApplicationScoped
public class MessageMap extends AbstractMap<String, String> {
    @Override
    public String get(Object key) {
        return Messages.text(key.toString());
    }

    @Override
    public Set<Map.Entry<String, String>> entrySet() {
        return Set.of();
    }
}
