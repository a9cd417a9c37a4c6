package org.aftershock.contract;

import java.io.Serializable;

/**
 * A setting that can be written in several ways, such as a number or {@code auto}. Its type also declares {@code
 * public static T from(Object plain)}, which throws {@link IllegalArgumentException} with a message that starts with
 * "must be". Plain values are {@code String}, {@code Double}, {@code List} and {@code Map} with string keys.
 */
public interface FreeForm extends Serializable {
    /** The plain value from which {@code from} makes this setting again. */
    Object plain();
}
