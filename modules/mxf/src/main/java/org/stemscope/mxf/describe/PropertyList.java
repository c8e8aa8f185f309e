package org.stemscope.mxf.describe;

import java.util.ArrayList;
import java.util.List;
import org.stemscope.media.Property;
import org.stemscope.mxf.header.MetadataSet;
import org.stemscope.mxf.header.Prop;
import org.stemscope.mxf.names.Register;
import org.stemscope.mxf.names.ValueText;

/** Gathers the properties of one thing, leaving out those that the file does not state. */
final class PropertyList {
    private final List<Property> properties = new ArrayList<>();
    private String group;

    PropertyList(String group) {
        this.group = group;
    }

    PropertyList under(String heading) {
        group = heading;
        return this;
    }

    PropertyList add(String name, String value) {
        if (!value.isBlank()) {
            properties.add(new Property(group, name, value.strip()));
        }
        return this;
    }

    /** @param type as {@link ValueText} has it */
    PropertyList add(String name, MetadataSet set, Prop prop, String type) {
        boolean stated =
                set.has(prop) && !(type.equals("label") && set.label(prop).isZero());
        return stated ? add(name, ValueText.of(type, set.bytes(prop), Register.common())) : this;
    }

    List<Property> list() {
        return properties;
    }
}
