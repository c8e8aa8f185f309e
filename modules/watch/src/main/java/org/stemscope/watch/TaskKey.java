package org.stemscope.watch;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The words by which the record knows a task, such as {@code export&format=wav&stem=A1%2BA2}. What is not set is left
 * out, so that a later option changes no earlier key.
 */
public final class TaskKey {
    private final StringBuilder key;

    public TaskKey(String kind) {
        key = new StringBuilder(kind);
    }

    public TaskKey with(String name, @Nullable String value) {
        if (value != null) {
            key.append('&').append(name).append('=').append(URLEncoder.encode(value, StandardCharsets.UTF_8));
        }
        return this;
    }

    public TaskKey withEach(String name, List<String> values) {
        values.forEach(value -> with(name, value));
        return this;
    }

    public String text() {
        return key.toString();
    }
}
