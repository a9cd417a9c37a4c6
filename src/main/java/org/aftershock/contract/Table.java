package org.aftershock.contract;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a record as the row of an output table, and is that table's only definition. Every component is a {@link
 * Column}, named in snake case: {@code double}, {@code long}, {@code boolean}, {@code String} or {@code Instant}, with
 * a boxed type where it may be null. A component may instead be the row of another table, whose columns then stand in its place.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Table {
    String name();

    String about();
}
