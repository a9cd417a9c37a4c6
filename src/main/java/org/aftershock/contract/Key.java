package org.aftershock.contract;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a component of a settings record as a job key, and says what it means. The key is the component's name in
 * snake case, and its default is the value in the record's {@code public static final DEFAULTS}; a record with no
 * such field needs every key. Components are numbers, booleans, strings, enums (written in lower case with hyphens),
 * instants, lists, other settings records or a {@link FreeForm}. A default of null makes the key optional.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Key {
    String value();
}
